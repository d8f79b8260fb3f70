package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The other tests are only as true as what the harness sends and sees. */
class HarnessTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void itSeesTextStylesAndTheCursor() {
    Terminal terminal = box.shell("printf '\\n日本\\033[1;38;2;203;166;247;44mif\\033[m x'; read _");
    Screen screen = terminal.await("if x").screen();
    assertThat(screen.find("if")).isEqualTo(new Place(4, 1));
    assertThat(screen.styleOf("if")).isEqualTo(new Style("#cba6f7", "4", Set.of("bold")));
    assertThat(screen.styleOf("x")).isEqualTo(Style.DEFAULT);
    assertThat(screen.cursor()).isEqualTo(new Place(8, 1));
    assertThat(screen.rows()).hasSize(30);
  }

  @Test
  void keysPastesAndClicksArriveAsATerminalSendsThem() {
    box.shell("stty raw -echo; echo ready; cat > got")
        .await("ready")
        .press("Ctrl+S", "Alt+J", "Ctrl+Shift+Left", "Ctrl+Shift+N", "Ctrl+Space", "Up")
        .type("é;\n")
        .paste("p")
        .click(new Place(0, 1));
    box.awaitFile(
        "got",
        "\023\033j\033[1;6D\033[110;6u\0\033[Aé;\r\033[200~p\033[201~\033[<0;1;2M\033[<0;1;2m");
  }

  @Test
  void bothKindsOfTerminalResizeAndGiveTheExitStatus() {
    String script = "echo ready; while read _; do stty size; done; exit 3";
    Terminal terminal = box.shell(script).await("ready").resize(40, 10);
    terminal.awaitThat(screen -> terminal.press("Enter").screen().find("10 40"));
    assertThat(terminal.press("Ctrl+D").awaitExit()).isEqualTo(3);
    Pty pty = box.ptyShell(script).awaitOutput("ready").resize(41, 11).press("Enter");
    assertThat(pty.awaitOutput("11 41\r\n").press("Ctrl+D").awaitExit()).isEqualTo(3);
  }

  @Test
  void aWaitThatCannotSucceedShowsTheScreen() {
    Terminal terminal = box.shell("echo; echo something; read _").await("something");
    assertThatThrownBy(() -> terminal.press("Enter").await("nothing"))
        .hasMessageContaining("nothing")
        .hasMessageContaining("│something");
  }

  @Test
  void aLoggedErrorFailsTheTestThatDidNotExpectIt() {
    var other = new Sandbox();
    other.write(other.state("errors.log").toString(), "planted");
    assertThatThrownBy(() -> other.close(getClass()))
        .hasMessageContainingAll("errors.log", "planted");
  }
}
