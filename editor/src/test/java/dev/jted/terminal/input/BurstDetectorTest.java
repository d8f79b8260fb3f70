package dev.jted.terminal.input;

import static dev.jted.terminal.input.Keyboard.keys;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BurstDetectorTest {
  private final List<Input> inputs = new ArrayList<>();
  private final BurstDetector bursts = new BurstDetector(inputs::add);
  private final InputDecoder decoder = new InputDecoder(bursts::character, bursts::other, () -> {});

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n", "\r\n"})
  void textThatGoesOnAfterALineEndIsABurst(String lineEnd) {
    assertThat(read("\té" + lineEnd + "b" + lineEnd)).containsExactly(new Burst("\té\rb\r"));
  }

  @Test
  void soIsALineTooLongToHaveBeenTyped() {
    assertThat(read("(".repeat(64))).containsExactly(new Burst("(".repeat(64)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"if (x) {", "if (x) {\r", "\r\r\r", "a\rb\023", "␛[Aa\rb", "a␛[13ub"})
  void whatMayWellHaveBeenTypedIsKeys(String sent) {
    assertThat(read(sent)).isEqualTo(Keyboard.decode(sent));
  }

  @Test
  void soIsWhatWasTypedAhead() {
    bursts.beginRead(true);
    decoder.feed(Keyboard.bytes("a\rb"), 0, 3);
    bursts.settle();
    assertThat(inputs).isEqualTo(keys("a", "Enter", "b"));
  }

  @Test
  void aReportOrAKeyInAnotherReadLeavesABurstWhole() {
    assertThat(read("\001", "␛[Ia\r", "b", "\023"))
        .containsExactly(
            Key.parse("Ctrl+A"), new Input.Focused(), new Burst("a\rb"), Key.parse("Ctrl+S"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "\r", "🍕", "ab\023c"})
  void aSingleKeyWaitsForNothing(String sent) {
    feed(Keyboard.bytes(sent));
    assertThat(bursts.patienceMillis()).isZero();
  }

  @Test
  void aLargePasteIsOneWhereverTheReadsFallAndWhateverFollowsIt() {
    String text = "  if (é) {\r\n".repeat(5000);
    byte[] bytes = Keyboard.bytes(text + "\023");
    for (int at = 0; at < bytes.length; at += 4095) {
      feed(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 4095)));
    }
    assertThat(inputs)
        .containsExactly(new Paste(Text.of(text.replace("\n", ""))), Key.parse("Ctrl+S"));
  }

  /** What some reads with no silence between them come to. */
  private List<Input> read(String... reads) {
    for (String read : reads) {
      feed(Keyboard.bytes(read));
    }
    bursts.settle();
    return inputs;
  }

  private void feed(byte[] bytes) {
    bursts.beginRead(false);
    decoder.feed(bytes, 0, bytes.length);
  }
}
