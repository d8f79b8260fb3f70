package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Odd names, second names, and names of things that are no files. */
class FileNamesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"C.UTF-8", "C"})
  void oddNamesOpenAndSaveInAnyLocale(String locale) {
    String names = "'two words' 'a:12' -dash +3 '$(x) *' \"$(printf 'caf\\303\\251')\"";
    box.runShell("for f in " + names + "; do echo é >\"./$f\"; done").succeeded();
    Terminal jted = box.env("LANG", locale).shell("exec jted -- " + names);
    for (String name : List.of("two words", "a:12", "-dash", "+3", "$(x) *", "café")) {
      jted.await("1 é").type("🍕").press("Ctrl+S").await("Saved " + name).press("Alt+Right");
    }
    assertThat(box.runShell("cat ./*").succeeded()).isEqualTo("🍕é\n".repeat(6));
  }

  @Test
  void allPathsToAFileAreOneDocumentAndSavingKeepsItsLinksAndMode() throws IOException {
    box.write("a.txt", "one\n")
        .runShell("chmod 750 a.txt; ln a.txt hard; ln -s a.txt soft; mkdir sub")
        .succeeded();
    Terminal jted =
        box.edit("soft", "hard", "sub/../a.txt")
            .type("X")
            .press("Alt+O")
            .type("a.txt\nY")
            .await("XYone");
    assertThat(jted.screen().row(0)).isEqualTo(" soft ●");
    jted.press("Ctrl+S").await("Saved");
    assertThat(box.read("hard")).isEqualTo("XYone\n");
    assertThat(box.path("soft")).isSymbolicLink().isExecutable();
    assertThat(Files.isSameFile(box.path("hard"), box.path("a.txt"))).isTrue();
  }

  @Test
  void whatIsNoFileIsRefusedByName() {
    box.runShell("mkfifo pipe; ln -s nowhere dangling; ln -s loop loop").succeeded();
    Terminal shell =
        box.shell("jted pipe dangling loop /dev/null; echo status $?; read _").await("status 1");
    assertThat(shell.screen().text())
        .contains(
            "pipe: it is a FIFO",
            "dangling: it is a link to a missing file",
            "loop: its links form a loop",
            "/dev/null: it is a device");
  }

  @Test
  void aFifoIsNeitherOpenedNorSearchedNorSavedOver() {
    box.write("a.txt", "text\n").runShell("mkfifo pipe").succeeded();
    Terminal jted = box.edit("a.txt").press("Alt+O").type("pipe\n").await("it is a FIFO");
    jted.press("Escape", "Ctrl+P").type("text").await("1 hit in 1 file ");
    jted.press("Escape", "Alt+S", "Ctrl+U").type("pipe\n").await("Cannot save pipe: it is a FIFO");
    assertThat(box.runShell("test -p pipe").status()).isZero();
  }

  @Test
  void anUnreadableFileIsRefused() {
    box.write("secret", "text\n").runShell("chmod 200 secret").succeeded();
    assumeFalse(Files.isReadable(box.path("secret")), "root reads anything");
    box.edit("a.txt", "secret").await("secret: permission denied");
  }

  @Test
  void aNameThatIsNotUtf8StillLeadsToItsFile() {
    assumeTrue(
        box.runShell("echo real >\"$(printf 'caf\\351')\"").status() == 0,
        "the file system takes any bytes");
    box.shell("exec jted caf*").await("1 real").type("X").press("Ctrl+S").await("Saved");
    assertThat(box.runShell("cat caf*").succeeded()).isEqualTo("Xreal\n");
  }
}
