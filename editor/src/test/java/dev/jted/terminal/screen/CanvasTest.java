package dev.jted.terminal.screen;

import static dev.jted.terminal.screen.Style.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasTest {
  private final Emulator screen = new Emulator(12, 2);

  @ParameterizedTest
  @CsvSource({"e\u0301, 1", "𝒜, 1", "✅, 2", "⚡, 2", "🍕, 2", "漢, 2", "👨‍👩‍👧, 2", "🇳🇴, 2"})
  void aGraphemeTakesItsTrueWidthAndKeepsItsNeighbours(String grapheme, int width) {
    assertRow(
        canvas -> assertThat(canvas.text(0, 0, "a" + grapheme + "b", NONE)).isEqualTo(width + 2),
        "a" + grapheme + "b");
    assertThat(screen.rows.getFirst()[width + 1].text()).isEqualTo("b");
  }

  @Test
  void controlCodesShowAsStandIns() {
    assertRow(canvas -> canvas.text(0, 0, "\033[2J\t\uDCFF", NONE), "^[[2J^I<FF>");
  }

  @Test
  void theAsciiPathLetsNothingElseThrough() {
    assertRow(canvas -> canvas.ascii(1, 0, "xa\033\233\0漢by", 1, 7, NONE), " a????b");
  }

  @Test
  void aClipHasItsOwnOriginAndStaysInsideItsParent() {
    assertRow(
        canvas -> {
          Canvas inner = canvas.clip(2, 0, 4, 1).clip(-1, 0, 20, 5);
          inner.text(-1, 0, "0123456789", NONE);
          inner.text(0, 1, "below", NONE);
          assertThat(inner.bounds()).isEqualTo(new Rect(1, 0, 20, 5));
        },
        "  2345");
    assertThat(screen.row(1)).isBlank();
  }

  @Test
  void aWideCharacterCutByAnEdgeIsAMarkerAndShiftsNothing() {
    assertRow(canvas -> canvas.clip(1, 0, 5, 1).text(-1, 0, "漢字a漢", NONE), " <字a>");
  }

  @Test
  void soIsOneCutByAnOverlay() {
    assertRow(
        canvas -> {
          canvas.text(0, 0, "漢字漢", NONE);
          canvas.text(1, 0, "ab", NONE);
        },
        ">ab<漢");
  }

  @Test
  void theCursorShowsOnlyInAFrameThatPlacesItInView() {
    screen.terminal.draw(canvas -> canvas.clip(2, 1, 4, 1).cursor(3, 0));
    assertThat(new int[] {screen.x, screen.y}).containsExactly(5, 1);
    assertThat(screen.cursorShown).isTrue();
    screen.terminal.draw(canvas -> canvas.clip(2, 1, 4, 1).cursor(4, 0));
    assertThat(screen.cursorShown).isFalse();
  }

  @Test
  void aStyleOverAnotherTakesWhatItLeavesUnset() {
    assertThat(new Style(1, Style.UNSET, Style.BOLD).over(new Style(2, 3, Style.ITALIC)))
        .isEqualTo(new Style(1, 3, Style.BOLD | Style.ITALIC));
  }

  private void assertRow(Consumer<Canvas> painter, String expected) {
    screen.terminal.draw(painter);
    assertThat(screen.row(0).stripTrailing()).isEqualTo(expected);
    assertThat(screen.terminal.row(0)).isEqualTo(screen.row(0));
  }
}
