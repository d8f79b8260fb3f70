package dev.jted.uitests;

import static dev.jted.uitests.TestStandby.SERVED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which runs a standby serves, and how it starts and ends. Pipes can be handed over anywhere. */
@EnabledOnOs(OS.LINUX)
class StandbyTest {
  private static final String TRANSFORM = "echo a | jted -e 'line + 1' 2>&1 | cat";

  @RegisterExtension final Sandbox box = new Sandbox();
  private final TestStandby standby = box.standby();

  @Test
  void aTransformHasTheCallersFolderArgumentsAndStatus() {
    standby.start();
    box.write("é d/-a b", "x\n").write("é d/script", "line => { throw new Error(line) }");
    String call = "cd 'é d'; (jted -f script -- '-a b' </dev/null 2>&1; echo $?) | cat";
    String warm = box.runShell(call).out();
    assertThat(standby.log()).containsExactly(SERVED);
    standby.stop();
    assertThat(warm).contains("Error: x").endsWith("\n1\n").isEqualTo(box.runShell(call).out());
  }

  /** Served or not, as the system allows. */
  @Test
  void filesKeepTheOffsetThatTheyShareWithTheShell() {
    standby.start();
    box.write("in", "skipped\nb\n")
        .runShell("{ read -r _; echo a; jted -e 'line + 1'; cat; echo c; } <in >out")
        .succeeded();
    assertThat(box.read("out")).isEqualTo("a\nb1\nc\n");
  }

  @Test
  void whatCannotBePromisedStartsColdAndLeavesTheStandbyForTheNext() {
    standby.start();
    var reasons =
        Map.of(
            "echo a | sh -c 'ulimit -f 99; exec jted --search b' 2>&1 | cat", "limits",
            "echo a | TZ=Asia/Tokyo jted --search b 2>&1 | cat", "time zone",
            "echo a | jted --search b /dev/fd/3 3<. 2>&1 | cat", "/dev",
            "echo a | jted 2>&1 | cat", "terminal");
    box.write("file", "b\n");
    reasons.forEach(
        (call, reason) -> {
          assertThat(box.runShell(call).out()).containsAnyOf("file:1:1:b", "no terminal");
          assertThat(standby.log().getLast()).contains("cold", reason);
        });
    assertThat(box.runShell("seq 99999 | jted -e 'line + 1' 2>&1 | tail -n 1").out())
        .isEqualTo("999991\n");
    assertThat(standby.log().getLast()).contains("unknown size");
    assertThat(box.runShell(TRANSFORM).out()).isEqualTo("a1\n");
    assertThat(standby.log().getLast()).isEqualTo(SERVED);
  }

  @Test
  void ofLaunchersAtOnceOneIsServedAndThenAnotherStandbyComes() {
    standby.start();
    box.write("file", "b\n");
    Result all = box.runShell("for n in 1 2 3; do jted --search b & done 2>&1 | cat");
    assertThat(all.out()).isEqualTo("file:1:1:b\n".repeat(3));
    assertThat(standby.log()).contains(SERVED);
    Await.until("the next standby", standby::isReady);
  }

  @Test
  void oneThatIsStoppedOrDeadKeepsNobodyWaiting() {
    standby.start();
    long pid = standby.jvms().getFirst().pid();
    box.runSignalling("signal_process STOP $1", pid).succeeded();
    assertThat(box.runShell("jted --version").succeeded()).startsWith("jted");
    // With its scripts, so that all is left as after a power cut, but for a reused process id.
    box.runSignalling(
            "cd \"$2\" && signal_group KILL $(cat keeper); signal_process KILL $1; sed -i \"s/^[0-9]*/$3/\" ready",
            pid,
            standby.folder(),
            ProcessHandle.current().pid())
        .succeeded();
    assertThat(box.runShell(TRANSFORM).out()).isEqualTo("a1\n");
    assertThat(box.run("--standby", "status"))
        .isEqualTo(new Result(1, "No standby is running.\n", ""));
    box.run("--standby", "start").succeeded();
    assertThat(box.run("--standby", "status").succeeded()).contains("A standby is ready");
  }

  @Test
  void itsFolderMustBePrivateAndNoLink() {
    for (String making :
        List.of("mkdir -m 755 \"$1\"", "mkdir -m 700 own; ln -s ~/../work/own $1")) {
      box.runShell("mkdir -p \"${1%/*}\"; rm -rf \"$1\"; " + making, standby.folder()).succeeded();
      Result refused = box.run("--standby", "start");
      assertThat(refused.status()).isOne();
      assertThat(refused.err()).contains(standby.folder().toString(), "700");
    }
    assertThat(box.path("own")).isEmptyDirectory();
  }

  @Test
  void theSettingStartsOneAndEndsIt() {
    box.write(box.config("settings").toString(), "standby = true\n");
    // Under nice, root's JVM would take its priority back, and start a standby unlike the launcher.
    String editor = "exec " + UnlockTest.UNPRIVILEGED + "jted";
    Terminal cold = box.shell(editor).awaitEditor();
    Await.until("a standby", standby::isReady);
    assertThat(cold.press("Ctrl+Q").awaitExit()).isZero();
    assertThat(box.shell(editor).awaitEditor().press("Ctrl+Q").awaitExit()).isZero();
    assertThat(standby.log()).containsExactly(SERVED);

    Await.until("the next standby", standby::isReady);
    box.write(box.config("settings").toString(), "standby = false\n");
    assertThat(box.shell(editor).awaitEditor().press("Ctrl+Q").awaitExit()).isZero();
    awaitEnd("the setting is off");
  }

  @Test
  void anEditorReplacesOneThatTheSettingStartedInOtherCircumstances() {
    box.write(box.config("settings").toString(), "standby = true\n").edit();
    Await.until("a standby", standby::isReady);
    ProcessHandle first = standby.jvms().getFirst();
    box.env("TZ", "Asia/Tokyo").edit();
    Await.until("another", () -> !first.isAlive() && standby.isReady());
    assertThat(box.run("--standby", "status").succeeded()).contains("ready", "cold", "time zone");
  }

  @Test
  void itEndsWhenIdle() {
    box.env("JTED_JAVA_OPTS", TestStandby.NO_WARM_UP + " -Djted.standby.idle=0");
    box.run("--standby", "start");
    awaitEnd("idle");
  }

  @Test
  void itEndsAfterAnUpdate() {
    box.env("JTED_AOT", "off")
        .runShell(
            """
            cp -Rs "$1" copy && cp --remove-destination "$1/bin/jted" copy/bin &&
            copy/bin/jted --standby start && cp --remove-destination -p "$1/lib/jted.jar" copy/lib &&
            copy/bin/jted --version""",
            Packaged.HOME)
        .succeeded();
    awaitEnd("had changed");
  }

  @Test
  void theWarmUpLeavesNoFileAndNoThreadOfLowPriority() {
    box.env("JTED_JAVA_OPTS", "-Djted.standby.repeats=1")
        .runShell("\"$1/lib/standby\" soon", Packaged.HOME)
        .succeeded();
    Await.until(Result.LIMIT, standby::isReady, () -> "No standby: " + standby.log());
    long pid = standby.jvms().getFirst().pid();
    int ours = Integer.parseInt(box.runShell("nice").out().strip());
    // Idle workers belong to the warm-up's workspaces, so no run can get one.
    assertThat(
            box.runShell("ps -L -o ni=,comm= -p $1 | grep -v ' worker$'", pid).succeeded().lines())
        .allMatch(thread -> Integer.parseInt(thread.strip().split(" ", 2)[0]) <= Math.max(3, ours));
    assertThat(box.runShell("cat /proc/$1/autogroup", pid).out()).doesNotContain("nice 19");
    assertThat(box.runShell("find ~ \"$1\"/*/ -type f", standby.folder()).out()).isEmpty();

    box.write(box.config("settings").toString(), "standby = true\n").write("a.txt", "a_b\n");
    Terminal jted = box.edit("a.txt").await("1 a_b").press("Ctrl+V", "Ctrl+Z");
    Steps.draft(jted, "line + 1").await("a_b1");
    assertThat(standby.log()).containsExactly(SERVED);
  }

  private void awaitEnd(String reason) {
    Await.until("the end", () -> box.run("--standby", "status").status() == 1);
    assertThat(box.run("--standby", "status").out()).contains("No standby", reason);
    Await.until("the JVM's end", () -> standby.jvms().isEmpty());
    assertThat(Files.exists(standby.folder().resolve("ready"))).isFalse();
  }
}
