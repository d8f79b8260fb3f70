package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsConsoleTest {
  private static final int MOUSE_INPUT = 0x10;
  private static final int QUICK_EDIT = 0x40;

  private final BlockingQueue<Input> inputs = new LinkedBlockingQueue<>();
  private final MockConsole console = new MockConsole();
  private final Modes modes;

  WindowsConsoleTest() throws IOException {
    var tty = new JLineTty(console);
    var reader = new InputReader(tty);
    reader.listen(inputs::add);
    modes = new Modes(tty, reader);
    modes.open();
  }

  @AfterEach
  void close() {
    modes.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"é", "ы", "ÿ", "你", "🍕"})
  void anyCharacterCanBeTyped(String character) throws Exception {
    console.type(character);
    assertThat(next()).isEqualTo(Key.parse(character));
  }

  @Test
  void halfAPairIsDropped() throws Exception {
    console.type("\uD83Ca");
    assertThat(next()).isEqualTo(Key.parse("a"));
  }

  @ParameterizedTest
  @CsvSource({
    "Ctrl+/, 0xBF, 0x08, ␟",
    "Shift+Delete, 0x2E, 0x10, ␛[3;2~",
    "Ctrl+Delete, 0x2E, 0x08, ␛[3;5~",
    "Ctrl+PgDn, 0x22, 0x08, ␛[6;5~",
    "Ctrl+Shift+Home, 0x24, 0x18, ␛[1;6H"
  })
  void aChordKeepsItsModifiers(String key, int virtualKey, int controlKeys, String code)
      throws Exception {
    console.press(virtualKey, controlKeys, code.replace('␛', '\033').replace('␟', '\037'));
    assertThat(next()).isEqualTo(Key.parse(key));
  }

  @Test
  void controlCAndControlZAreKeys() throws Exception {
    console.type("\003\032");
    assertThat(new Input[] {next(), next()})
        .containsExactly(Key.parse("Ctrl+C"), Key.parse("Ctrl+Z"));
  }

  @Test
  void theMouseTheFocusAndAPasteArrive() throws Exception {
    String pasted = "é🍕\r\n".repeat(5000);
    console.type("\033[<0;5;3M\033[I\033[200~" + pasted + "\033[201~");
    assertThat(new Input[] {next(), next(), next()})
        .containsExactly(
            new Mouse(Mouse.Action.PRESS, 4, 2, false, false, false),
            new Input.Focused(),
            new Paste(Text.of(pasted)));
  }

  @Test
  void whatHasPiledUpIsOneRead() throws IOException {
    try (var unread = new MockConsole()) {
      unread.type("é {\r}");
      var buffer = new byte[64];
      int count = new JLineTty(unread).read(buffer);
      assertThat(new String(buffer, 0, count, UTF_8)).isEqualTo("é {\r}");
    }
  }

  @Test
  void theMouseIsEitherOursOrTheConsoles() {
    int watched = MOUSE_INPUT | QUICK_EDIT | MockConsole.VIRTUAL_TERMINAL_INPUT;
    assertThat(console.inputMode & watched).isEqualTo(watched - QUICK_EDIT);
    modes.mouse(false);
    assertThat(console.inputMode & watched).isEqualTo(watched - MOUSE_INPUT);
  }

  @Test
  void leavingPutsTheModeBack() {
    modes.leave();
    assertThat(console.inputMode).isEqualTo(MockConsole.USUAL_MODE);
  }

  private Input next() throws InterruptedException {
    return inputs.poll(30, SECONDS);
  }
}
