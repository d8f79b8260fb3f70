package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LauncherTest {
  static final Result VERSION = new Result(0, "jted " + Packaged.VERSION + "\n", "");

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void theArchiveRunsWhereverItIsUnpackedAlsoThroughLinks() {
    Assumptions.assumeTrue(Files.exists(Packaged.ARCHIVE), "-Dquick makes no archive");
    box.env("JTED_AOT", "off").env("LANG", "C");
    box.runShell(
            """
        mkdir 'my café' && tar xzf "$1" -C 'my café'
        ln -s 'my café/jted/bin/jted' first && ln -s first second && ln -s 'my café/jted/bin' tools
        """,
            Packaged.ARCHIVE)
        .succeeded();
    assertThat(box.runShell("./second --version")).isEqualTo(VERSION);
    assertThat(box.runShell("tools/jted --version")).isEqualTo(VERSION);
    assertThat(box.runShell("cd tools && sh jted --version")).isEqualTo(VERSION);
    assertThat(box.path("my café/jted/bin/jted.cmd")).exists();
    assertThat(box.path("my café/jted/bin/jted.ps1")).exists();
    assertThat(box.read("my café/jted/NOTICES.txt")).contains("Lanterna", "Text: LGPL-3.0");
  }

  @Test
  void optionsMeantForOtherJvmsAreNeitherObeyedNorAnnounced() {
    box.env("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
        .env("_JAVA_OPTIONS", "")
        .env("JDK_JAVA_OPTIONS", "-x");
    assertThat(box.run("--version")).isEqualTo(VERSION);
  }

  @Test
  void anAccentedFileIsEditedAndSavedInTheCLocale() {
    box.env("LANG", "C").write("café.c", "int x;\n");
    Terminal terminal = box.edit("café.c").type("static ").await("café.c", "static int x;");
    terminal.awaitThat(
        screen -> assertThat(screen.styleOf("static").foreground()).isEqualTo("#cba6f7"));
    terminal.press("Ctrl+S");
    box.awaitFile("café.c", "static int x;\n");
    assertThat(terminal.awaitGone("MODIFIED").press("Ctrl+Q").awaitExit()).isZero();
  }

  @Test
  void aCacheThatTheJvmRejectsCausesNoWarning() {
    box.write("stale.aot", "stale".repeat(1000)).env("JTED_JAVA_OPTS", "-XX:AOTCache=stale.aot");
    assertThat(box.run("--version")).isEqualTo(VERSION);
    assertThat(box.pipe("a\n", "-e", "line + 1")).isEqualTo(new Result(0, "a1\n", ""));
  }

  @Test
  void anOlderJavaIsPassedOver() {
    box.write("old/release", "JAVA_VERSION=\"17.0.1\"\n").write("old/bin/java", "exit 9");
    box.unset("JTED_JAVA_HOME").env("JAVA_HOME", box.path("old").toString()).env("JTED_AOT", "off");
    assertThat(
            box.runShell(
                "chmod +x old/bin/java; PATH=\"$1/bin:$PATH\" jted --version", Packaged.JDK))
        .isEqualTo(VERSION);
  }

  @Test
  void withoutAJdkItSaysHowToGetOne() {
    Result result = box.env("JTED_JAVA_HOME", box.path("none").toString()).run("--version");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("JDK 25", "adoptium.net");
  }

  @Test
  void theSharedCacheIsOneThatTheJvmAccepts() {
    Assumptions.assumeTrue(Packaged.CACHED);
    box.env("JTED_JAVA_OPTS", "-XX:AOTMode=on -Xlog:class+load:file=classes");
    assertThat(box.run("--version")).isEqualTo(VERSION);
    assertThat(box.read("classes")).contains("dev.jted.app.Main source: shared objects file");
  }

  @Test
  void aClosedStreamIsNotTakenForAFileOfTheJvms() {
    assertThat(box.runShell("jted -t trim <&-")).isEqualTo(new Result(0, "", ""));
    assertThat(box.runShell("echo a | jted -t trim 2>&-")).isEqualTo(new Result(0, "a\n", ""));
    assertThat(box.runShell("echo a | jted -t trim >&-").err()).startsWith("standard output: ");
  }

  @Test
  void aRemovedFolderIsNamedAsTheCause() {
    Result result = box.runShell("mkdir gone && cd gone && rmdir ../gone && jted --version");
    assertThat(result.status()).isOne();
    assertThat(result.err()).endsWith("the current folder has been removed. Change to another.\n");
  }
}
