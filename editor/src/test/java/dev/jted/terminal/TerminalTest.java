package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Keyboard;
import dev.jted.terminal.screen.Style;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final Input HANG_UP = new Input.Closed(Input.Closed.SIGHUP);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final BlockingQueue<Input> inputs = new LinkedBlockingQueue<>();

  @Test
  void inputFromBeforeListeningIsKeptAndItsEndIsAHangUp() throws InterruptedException {
    typed("a␛").listen(inputs::add);
    assertThat(new Input[] {next(), next(), next()})
        .containsExactly(Key.parse("a"), Key.parse("Escape"), HANG_UP);
  }

  @Test
  void escapeArrivesWithNoFurtherKey() throws IOException, InterruptedException {
    try (var keyboard = new PipedOutputStream()) {
      Terminal.over(new PipedInputStream(keyboard), out, 10, 2).listen(inputs::add);
      keyboard.write(0x1B);
      keyboard.flush();
      assertThat(next()).isEqualTo(Key.parse("Escape"));
    }
  }

  @Test
  void aFailedWriteIsAHangUp() throws IOException, InterruptedException {
    OutputStream gone = OutputStream.nullOutputStream();
    try (var keyboard = new PipedOutputStream()) {
      Terminal terminal = Terminal.over(new PipedInputStream(keyboard), gone, 10, 2);
      terminal.listen(inputs::add);
      gone.close();
      terminal.draw(canvas -> canvas.fill(Style.NONE));
      assertThat(next()).isEqualTo(HANG_UP);
    }
  }

  @Test
  void closingTakesBackEveryModeOnceAndThenNothingIsWritten() {
    Terminal terminal = typed("");
    String entering = sent();
    terminal.close();
    assertThat(Pattern.compile("\\[\\?\\d+(?=h)").matcher(entering).results())
        .hasSize(6)
        .allSatisfy(mode -> assertThat(out.toString(UTF_8)).contains(mode.group() + "l"));
    assertThat(sent()).contains("\033[<u", "\033[>4m", "\033[?7h", "\033[?25h");
    terminal.close();
    terminal.draw(canvas -> canvas.text(0, 0, "late", Style.NONE));
    assertThat(sent()).isEmpty();
  }

  @Test
  void aTitleIsMadeSafeAndSentOnce() {
    Terminal terminal = typed("");
    out.reset();
    terminal.title("é\007\033[2J");
    terminal.title("é\007\033[2J");
    assertThat(sent()).isEqualTo("\033]2;é^G^[[2J\007");
  }

  @Test
  void aCopyGoesOutAsBase64() {
    typed("").copy("🍕".getBytes(UTF_8));
    assertThat(sent()).endsWith("\033]52;c;8J+NlQ==\007");
  }

  @Test
  void theMouseCanBeLeftToTheTerminal() {
    typed("").mouse(false);
    assertThat(sent()).endsWith("\033[?1000l");
  }

  @Test
  void thePainterSeesTheNewSizeAfterAResize() {
    Terminal terminal = typed("");
    terminal.resize(3, 1);
    terminal.draw(canvas -> canvas.text(0, 0, canvas.width() + "x" + canvas.height(), Style.NONE));
    assertThat(terminal.row(0)).isEqualTo("3x1");
  }

  private Terminal typed(String keys) {
    return Terminal.over(new ByteArrayInputStream(Keyboard.bytes(keys)), out, 10, 2);
  }

  private String sent() {
    String sent = out.toString(UTF_8);
    out.reset();
    return sent;
  }

  private Input next() throws InterruptedException {
    return inputs.poll(30, SECONDS);
  }
}
