package dev.jted.terminal.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.screen.AbstractScreen;
import com.googlecode.lanterna.screen.ScreenBuffer;
import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import java.util.BitSet;

/**
 * Lanterna's double-buffered screen, with true widths and a refresh that looks only at changed
 * rows. Cells are compared by identity: they all come from one {@link CellTable}, and Lanterna's
 * own blank stands for a cell whose content is unknown.
 */
@SuppressWarnings("ReferenceEquality") // See above; equals would take a tail for a space.
final class AnsiScreen extends AbstractScreen {
  /** Erasing to the end of the row is shorter than writing more spaces than this. */
  private static final int ERASE_COST = 3;

  private final AnsiWriter writer;
  private final BitSet changedRows = new BitSet();
  private final int width;

  AnsiScreen(TerminalSize size, AnsiWriter writer) {
    super(size);
    this.writer = writer;
    width = size.getColumns();
  }

  /**
   * Replaces a row. {@code setCharacter} would blank both neighbours of whatever Lanterna takes for
   * wide, such as any letter with a combining accent. Copying an image in harms only the cell on
   * its left, so going from right to left mends the harm as it goes.
   */
  void setRow(int y, TextCharacter[] row) {
    ScreenBuffer back = getBackBuffer();
    for (int end = width; end > 0; ) {
      int start = end - 1;
      if (back.getCharacterAt(start, y) != row[start]) {
        while (start > 0 && row[start - 1] == row[start]) {
          start--;
        }
        var run = new BasicTextImage(new TerminalSize(end - start, 1), row[start]);
        back.copyFrom(run, 0, 1, 0, end - start, y, start);
      }
      end = start;
    }
    changedRows.set(y);
  }

  @Override
  public void scrollLines(int top, int bottom, int distance) {
    super.scrollLines(top, bottom, distance);
    getFrontBuffer().scrollLines(top, bottom, distance);
    writer.scroll(top, bottom, distance);
  }

  @Override
  public void refresh() {
    refresh(RefreshType.DELTA);
  }

  @Override
  public void refresh(RefreshType type) {
    if (type == RefreshType.COMPLETE) {
      getFrontBuffer().setAll(DEFAULT_CHARACTER);
      changedRows.set(0, getTerminalSize().getRows());
    }
    for (int y = changedRows.nextSetBit(0); y >= 0; y = changedRows.nextSetBit(y + 1)) {
      refreshRow(y);
      getBackBuffer().copyTo(getFrontBuffer(), y, 1, 0, width, y, 0);
    }
    changedRows.clear();
    writer.endFrame(getCursorPosition());
  }

  private void refreshRow(int y) {
    ScreenBuffer back = getBackBuffer();
    ScreenBuffer front = getFrontBuffer();
    int blankFrom = blankFrom(y);
    boolean overrun = false;
    for (int x = 0; x < width; x++) {
      TextCharacter cell = back.getCharacterAt(x, y);
      if (cell == front.getCharacterAt(x, y) && !overrun) {
        continue;
      }
      if (x >= blankFrom && width - x > ERASE_COST) {
        writer.eraseToEnd(x, y, cell);
        return;
      }
      String grapheme = cell.getCharacterString();
      int cells = Cells.width(grapheme, 0, grapheme.length());
      writer.put(x, y, cell, cells);
      // A terminal that draws this grapheme wider than we do has run into the cells after it.
      overrun = AnsiWriter.isDoubtful(grapheme);
      x += cells - 1;
    }
  }

  /** Where the run of like blanks that ends a row begins, if the terminal can erase it. */
  private int blankFrom(int y) {
    ScreenBuffer back = getBackBuffer();
    int from = width;
    if (width > 0 && writer.canErase(back.getCharacterAt(width - 1, y))) {
      TextCharacter blank = back.getCharacterAt(width - 1, y);
      while (from > 0 && back.getCharacterAt(from - 1, y) == blank) {
        from--;
      }
    }
    return from;
  }

  /** Nothing to do: a screen lasts for one size, and {@link Terminal} owns the modes. */
  @Override
  public void startScreen() {}

  @Override
  public void stopScreen() {}

  @Override
  public KeyStroke pollInput() {
    return readInput();
  }

  @Override
  public KeyStroke readInput() {
    throw new UnsupportedOperationException("Input is delivered by Terminal.listen");
  }
}
