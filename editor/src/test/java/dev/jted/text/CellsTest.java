package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.UnicodeSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource({
    "e\u0301,1",
    "𝒜,1",
    "✅,2",
    "⚡,2",
    "🍕,2",
    "日,2",
    "🇩🇪,2",
    "👩‍👩‍👧,2",
    "❤️,2",
    "❤,1"
  })
  void aGraphemeIsOneStepOfTheWidthUnicodeGivesIt(String grapheme, int width) {
    Text text = Text.of("a" + grapheme + "b");
    assertThat(Cells.width(grapheme)).isEqualTo(width);
    assertThat(Graphemes.next(text, 1)).isEqualTo(text.length() - 1);
    assertThat(Graphemes.previous(text, text.length() - 1)).isEqualTo(1);
  }

  @Test
  void whatATerminalWouldObeyOrHideGetsAStandIn() {
    assertThat(Cells.printable("\033[1m\177\udcff\u009b\u202e"))
        .isEqualTo("^[[1m^?<FF><U+009B><U+202E>");
  }

  @Test
  void theWidthTableIsUnicodes() {
    var wide = new UnicodeSet("[[:ea=W:][:ea=F:]]").freeze();
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> EastAsianWidth.isWide(c) != wide.contains(c)))
        .isEmpty();
  }

  @Property(seed = "1", tries = 20)
  void skippingLeavesOfALongLineGivesTheColumnsOfAPlainWalk(@ForAll long seed) {
    var random = new Random(seed);
    String line = Utf8.decode(Samples.bytes(random, 40_000)).replace("\n", "");
    Text text = Text.of(line);
    var glyphs = new Glyphs(text.toString(), 0, 0, 4);
    while (glyphs.next()) {
      if (random.nextInt(2_000) == 0) {
        assertThat(Columns.of(text, glyphs.offset(), 4)).isEqualTo(glyphs.column());
        assertThat(Columns.at(text, 0, glyphs.column(), 4).offset()).isEqualTo(glyphs.offset());
      }
    }
  }
}
