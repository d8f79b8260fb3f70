package dev.jted.terminal.screen;

import static dev.jted.terminal.screen.Style.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final List<String> PIECES =
      List.of("a", "word", " ", "      ", "漢", "🍕", "e\u0301", "𝒜", "✅", "\033", "\u0301", "│");
  private static final List<Style> STYLES =
      List.of(
          NONE,
          new Style(0xCBA6F7, 0x1E1E2E, 0),
          new Style(Style.UNSET, 0x45475A, Style.BOLD | Style.STRIKE),
          new Style(0xCBA6F7, Style.UNSET, Style.REVERSE | Style.ITALIC | Style.UNDERLINE));

  private final Emulator screen = new Emulator(40, 10);

  @Test
  void aFrameIsOneSynchronizedWriteOfWhatChanged() {
    screen.terminal.draw(canvas -> canvas.text(0, 0, "hello world", NONE));
    screen.terminal.draw(canvas -> canvas.text(0, 0, "hello World", NONE));
    assertThat(screen.writes).hasSize(2);
    assertThat(screen.writes.getLast())
        .isEqualTo("\033[?2026h\033[?25l\033[1;7H\033[0mW\033[?2026l");
  }

  @Test
  void anUnchangedFrameSendsNothingUntilARedraw() {
    screen.terminal.draw(page(0));
    screen.terminal.draw(page(0));
    assertThat(screen.writes).hasSize(1);
    screen.terminal.redraw();
    screen.terminal.draw(page(0));
    assertThat(screen.writes).hasSize(2).containsOnly(screen.writes.getFirst());
  }

  @Test
  void rowsThatMoveAreScrolledAndNotSentAgain() {
    screen.terminal.draw(page(0));
    screen.terminal.draw(page(2));
    assertThat(screen.writes.getLast()).contains("\033[2;9r", "line 10").doesNotContain("line 5");
    screen.terminal.draw(page(1));
    assertThat(screen.writes.getLast()).contains("\033[1L", "line 2").doesNotContain("line 5");
    assertThat(screen.row(4)).startsWith("line 5");
  }

  @Test
  void aTerminalThatDisagreesOnAWidthShiftsNothingElse() {
    for (int width = 1; width <= 2; width++) {
      int itsWidth = width;
      screen.widths = grapheme -> grapheme.charAt(0) < 0x80 ? 1 : itsWidth;
      screen.terminal.draw(canvas -> canvas.text(0, 0, "xxaxb", NONE));
      screen.terminal.draw(canvas -> canvas.text(0, 0, "🍕a☺b", NONE));
      assertThat(screen.rows.getFirst()[1].text()).isBlank();
      assertThat(screen.rows.getFirst()[2].text()).isEqualTo("a");
      assertThat(screen.rows.getFirst()[4].text()).isEqualTo("b");
    }
  }

  @Test
  void aPainterThatThrowsLeavesTheScreenAsItWas() {
    screen.terminal.draw(page(0));
    Consumer<Canvas> broken =
        _ -> {
          throw new IllegalStateException();
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> screen.terminal.draw(page(5).andThen(broken)));
    screen.terminal.draw(page(0));
    assertThat(screen.writes).hasSize(1);
  }

  @Test
  void stylesReachTheTerminal() {
    for (Style style : STYLES) {
      screen.terminal.draw(canvas -> canvas.fill(style));
      assertThat(screen.rows.getLast()).containsOnly(new Emulator.Cell(" ", style));
    }
  }

  @Property(seed = "1", tries = 300)
  void differencesAddUpToTheSamePictureAsOneWholeFrame(
      @ForAll long seed,
      @ForAll @IntRange(max = 24) int width,
      @ForAll @IntRange(max = 12) int height) {
    var random = new Random(seed);
    var running = new Emulator(width, height);
    int top = 0;
    for (int frame = 0; frame < 8; frame++) {
      top += random.nextInt(-3, 4);
      Consumer<Canvas> painter = document(seed + top).andThen(overlay(random.nextLong()));
      var fresh = new Emulator(width, height);
      running.terminal.draw(painter);
      fresh.terminal.draw(painter);
      for (int y = 0; y < height; y++) {
        assertThat(running.rows.get(y)).isEqualTo(fresh.rows.get(y));
        assertThat(running.row(y)).isEqualTo(running.terminal.row(y));
      }
    }
  }

  /** Numbered lines between a header and a footer that stay put. */
  private static Consumer<Canvas> page(int top) {
    return canvas -> {
      for (int y = 0; y < canvas.height(); y++) {
        boolean fixed = y == 0 || y == canvas.height() - 1;
        canvas.text(0, y, fixed ? "bar" : "line " + (top + y), NONE);
      }
    };
  }

  private static Consumer<Canvas> document(long firstLine) {
    return canvas -> {
      for (int y = 0; y < canvas.height(); y++) {
        scribble(canvas, y, new Random((firstLine + y) * 7919));
      }
    };
  }

  private static Consumer<Canvas> overlay(long seed) {
    return canvas -> {
      var random = new Random(seed);
      Canvas box =
          canvas.clip(
              random.nextInt(-2, 20),
              random.nextInt(-2, 12),
              random.nextInt(-1, 9),
              random.nextInt(3));
      box.fill(STYLES.get(random.nextInt(STYLES.size())));
      scribble(box, 0, random);
    };
  }

  private static void scribble(Canvas canvas, int y, Random random) {
    int x = random.nextInt(-2, 2);
    for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      x = canvas.text(x, y, piece, STYLES.get(random.nextInt(STYLES.size())));
    }
  }
}
