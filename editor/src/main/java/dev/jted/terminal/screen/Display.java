package dev.jted.terminal.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.BasicTextImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Takes painted frames of one size to the Lanterna screen. It compares each frame with the last as
 * arrays of numbers, which is cheap even in cold code, and hands on only scrolls and changed rows.
 */
public final class Display {
  private static final long[] UNKNOWN = {};

  private final CellTable table;
  private final Frame frame;
  private final AnsiScreen screen;
  private final long[][] shown;
  private int[] shownHashes;

  public Display(Rect bounds, ColourDepth colours, AnsiWriter writer) {
    table = new CellTable(colours);
    frame = new Frame(table, bounds);
    screen = new AnsiScreen(new TerminalSize(bounds.width(), bounds.height()), writer);
    shown = new long[bounds.height()][];
    shownHashes = new int[bounds.height()];
    Arrays.fill(shown, UNKNOWN);
  }

  /** Lanterna's first use loads locale data, which can be done while the device is being set up. */
  public static void warmUp() {
    Thread.ofPlatform()
        .name("jted-warm-up")
        .daemon()
        .start(
            () -> new BasicTextImage(2, 1).setCharacterAt(1, 0, TextCharacter.DEFAULT_CHARACTER));
  }

  /** If the painter throws, nothing is sent and the next frame is still right. */
  public void draw(Consumer<Canvas> painter) {
    painter.accept(frame.begin());
    long[][] rows = frame.rows();
    int[] hashes = shownHashes.clone();
    var suspects = new BitSet();
    for (int y = 0; y < rows.length; y++) {
      if (!Arrays.equals(rows[y], shown[y])) {
        hashes[y] = Arrays.hashCode(rows[y]);
        suspects.set(y);
      }
    }
    boolean mayHaveMoved = suspects.cardinality() > Scroll.LEAST_GAIN && shown[0].length > 0;
    Scroll scroll = mayHaveMoved ? Scroll.between(shownHashes, hashes) : null;
    if (scroll != null) {
      apply(scroll);
      suspects.set(scroll.top(), scroll.bottom() + 1);
    }
    for (int y = suspects.nextSetBit(0); y >= 0; y = suspects.nextSetBit(y + 1)) {
      if (!Arrays.equals(rows[y], shown[y])) {
        screen.setRow(y, characters(rows[y]));
        shown[y] = rows[y].clone();
      }
    }
    shownHashes = hashes;
    screen.setCursorPosition(frame.cursor());
    screen.refresh();
  }

  public String row(int y) {
    var text = new StringBuilder();
    for (long cell : shown[y]) {
      text.append(table.grapheme(cell));
    }
    return text.toString();
  }

  public boolean isCrowded() {
    return table.isCrowded();
  }

  private void apply(Scroll scroll) {
    screen.scrollLines(scroll.top(), scroll.bottom(), scroll.distance());
    int from = scroll.top() + Math.max(0, scroll.distance());
    int kept = scroll.bottom() + 1 - scroll.top() - scroll.blanks();
    System.arraycopy(shown, from, shown, from - scroll.distance(), kept);
    Arrays.fill(shown, scroll.firstBlank(), scroll.firstBlank() + scroll.blanks(), UNKNOWN);
  }

  private TextCharacter[] characters(long[] row) {
    var characters = new TextCharacter[row.length];
    for (int x = 0; x < row.length; x++) {
      characters[x] = x > 0 && row[x] == row[x - 1] ? characters[x - 1] : table.character(row[x]);
    }
    return characters;
  }
}
