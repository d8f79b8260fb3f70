package dev.jted.ui.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.screen.Style;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutputDecoderTest {
  /** Gives the bytes one by one, since a read may end anywhere. */
  private static List<OutputLine> decode(String output) {
    var lines = new ArrayList<OutputLine>();
    var decoder = new OutputDecoder(new AnsiStyles(Style.NONE), lines::add);
    for (byte each : Utf8.encode(output)) {
      decoder.accept(new byte[] {each}, 1);
    }
    decoder.finish();
    return lines;
  }

  private static List<String> texts(String output) {
    return decode(output).stream().map(OutputLine::text).toList();
  }

  @Test
  void coloursStayAndRunOnIntoTheNextLine() {
    List<OutputLine> lines = decode("é\033[1;38;2;1;2;3mb\nc\033[38:5:196;22md\033[me");
    assertThat(lines.getFirst().styleAt(0)).isEqualTo(Style.NONE);
    assertThat(lines.getFirst().styleAt(1)).isEqualTo(new Style(0x010203, Style.UNSET, Style.BOLD));
    assertThat(IntStream.range(0, 3).map(i -> lines.getLast().styleAt(i).foreground()))
        .containsExactly(0x010203, 0xFF0000, Style.UNSET);
  }

  @Test
  void otherSequencesAndControlCodesAreDropped() {
    assertThat(
            texts(
                "a\033[2J\033[?1049h\033]0;title\007b\033]8;;x\033\\c\033(B\033c\0\b\177d\033[>4;2m"))
        .containsExactly("abcd");
  }

  @Test
  void aSequenceThatNeverEndsCostsOnlyItsLine() {
    assertThat(texts("a\033]52;lost\nb\033[1;\nc")).containsExactly("a", "b", "c");
  }

  @Test
  void aProgressBarLeavesItsLastState() {
    assertThat(texts("10%\r50%\r100%\r\nx\033[1Gnext\r\n")).containsExactly("100%", "next");
  }

  @Test
  void invalidBytesAreKeptForTheScreenToShowAndTabsExpand() {
    assertThat(texts("é\udcff\tx")).containsExactly("é\udcff      x");
  }

  @Test
  void anEndlessLineIsCutBetweenCharacters() {
    assertThat(texts("日".repeat(100_000) + "\nend").getFirst()).matches("日{1300,1400}…");
  }

  @Test
  void theLogKeepsOnlyTheLastLines() {
    var log = new OutputLog();
    for (int i = 0; i < 3 * OutputLog.MOST_LINES; i++) {
      log.add(new OutputLine(String.valueOf(i), List.of()));
    }
    assertThat(log.before(Long.MAX_VALUE, Integer.MAX_VALUE)).hasSize(OutputLog.MOST_LINES);
    assertThat(log.before(0, 2)).extracting(OutputLine::text).containsExactly("20000", "20001");
  }
}
