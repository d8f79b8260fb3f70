package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The cache's life, with a script in place of the JDK, since a real training run is slow. */
class StartupCacheTest {
  private static final String JAVA =
      """
      #!/bin/sh
      home=${0%/bin/java}
      case $* in
        *AOTMode=record*)
          echo "$*" | sed 's/.*--train //' >> "$home/trainings"
          while [ -e "$home/hold" ]; do sleep 0.1; done
          ! [ -e "$home/broken" ] ;;
        *AOTMode=create*) echo classes > jted.aot ;;
        *%scripts/jted.aot*) echo cached with scripts ;;
        *%editor/jted.aot*) echo cached ;;
        *) echo uncached ;;
      esac
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void useAStandInJdk() {
    box.write("jdk/bin/java", JAVA)
        .write("jdk/lib/modules", "")
        .write("jdk/release", "JAVA_VERSION=\"25\"\n");
    box.runShell("chmod +x jdk/bin/java").succeeded();
    box.env("JTED_JAVA_HOME", box.path("jdk").toString())
        .env("JTED_AOT", "on")
        .env("XDG_CACHE_HOME", box.path("my cache").toString());
  }

  @Test
  void oneMakerWorksBehindStartsThatDoNotWaitForIt() {
    box.write("jdk/hold", "");
    assertThat(box.runShell("jted | cat; jted | cat"))
        .isEqualTo(new Result(0, "uncached\nuncached\n", ""));
    box.awaitFile("jdk/trainings", "editor\n");
    box.runShell("rm jdk/hold; jted --prepare").succeeded();
    assertThat(box.run().out()).isEqualTo("cached\n");
    assertThat(box.read("jdk/trainings")).isEqualTo("editor\nscripts\n");
  }

  @Test
  void aDamagedCacheOrAnUpdatedJdkIsPassedOverInSilenceAndMended() {
    for (String change :
        new String[] {
          "touch -t 200001010000 my*/jted/aot/*/jted.aot", "touch -t 200001010000 jdk/lib/modules"
        }) {
      box.runShell("jted --prepare && " + change).succeeded();
      assertThat(box.run()).isEqualTo(new Result(0, "uncached\n", ""));
      Await.until("a new cache", () -> box.run().out().equals("cached\n"));
    }
  }

  @Test
  void aFailureIsRetriedOnlyWhenAsked() {
    Result failed = box.write("jdk/broken", "").run("--prepare");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("failed.log");
    assertThat(box.runShell("rm jdk/broken; sh -x \"$1\"", Packaged.LAUNCHER).err())
        .doesNotContain("make-cache", "setsid");
    assertThat(box.runShell("jted --prepare; jted").out()).isEqualTo("cached\n");
  }

  @Test
  void theCacheOfAJdkThatIsGoneIsRemoved() {
    box.runShell("jted --prepare && mv jdk next").succeeded();
    box.env("JTED_JAVA_HOME", box.path("next").toString()).run("--prepare").succeeded();
    assertThat(box.runShell("ls my*/jted/aot").out()).contains("%next%").doesNotContain("%jdk%");
  }

  @Test
  void onlyRunsOfScriptsGetTheLargerCache() {
    assertThat(box.runShell("jted --prepare; jted -i -e line; jted -- -e").out())
        .isEqualTo("cached with scripts\ncached\n");
  }

  @Test
  void aUserOfScriptsGetsTheLargerCacheForTheEditorToo() {
    assertThat(box.runShell("jted --prepare; JTED_AOT=scripts jted").out())
        .isEqualTo("cached with scripts\n");
    box.write(box.config("init.js").toString(), "");
    assertThat(box.run().out()).isEqualTo("cached with scripts\n");
    assertThat(box.run("--search", "word").out()).isEqualTo("cached\n");
  }

  @Test
  void itCanBeTurnedOff() {
    assertThat(box.runShell("jted --prepare; JTED_AOT=off jted").out()).isEqualTo("uncached\n");
  }
}
