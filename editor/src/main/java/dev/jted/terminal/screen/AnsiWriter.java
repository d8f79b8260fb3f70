package dev.jted.terminal.screen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns cells into escape codes and sends each frame as one synchronized write. It tracks the
 * terminal's cursor and pen within a frame, so that it sets only what differs.
 */
public final class AnsiWriter {
  private static final String CSI = "\033[";
  private static final String BEGIN_FRAME = CSI + "?2026h" + CSI + "?25l";
  private static final String SHOW_CURSOR = CSI + "?25h";
  private static final String END_FRAME = CSI + "?2026l";
  private static final int NOWHERE = -1;

  private final Consumer<String> sink;
  private final Quirks quirks;
  private final StringBuilder out = new StringBuilder();
  private int column = NOWHERE;
  private int row = NOWHERE;
  private @Nullable TextCharacter pen;
  private @Nullable TerminalPosition cursor;

  public AnsiWriter(Consumer<String> sink, Quirks quirks) {
    this.sink = sink;
    this.quirks = quirks;
  }

  /** Whether terminals may disagree on a grapheme's width: emoji, clusters and rarer scripts. */
  static boolean isDoubtful(String grapheme) {
    char first = grapheme.charAt(0);
    boolean alphabetic = first < 0x590;
    boolean boxDrawing = first >= 0x2500 && first < 0x25A0;
    boolean ideographic = first >= 0x4E00 && first < 0xA000;
    return grapheme.length() > 1 || !(alphabetic || boxDrawing || ideographic);
  }

  void put(int x, int y, TextCharacter cell, int width) {
    String grapheme = cell.getCharacterString();
    moveTo(x, y);
    usePen(cell);
    boolean doubtful = isDoubtful(grapheme);
    if (doubtful && width == 2) {
      // Drawn narrower than we think, it would leave the old content in its second cell.
      out.append("  ");
      column = NOWHERE;
      moveTo(x, y);
    }
    out.append(grapheme);
    column = doubtful ? NOWHERE : x + width;
  }

  /** Whether erasing gives the same picture as writing this cell. */
  boolean canErase(TextCharacter cell) {
    return cell.is(' ')
        && cell.getModifiers().isEmpty()
        && (quirks.erasesInColour() || cell.getBackgroundColor().equals(TextColor.ANSI.DEFAULT));
  }

  void eraseToEnd(int x, int y, TextCharacter blank) {
    moveTo(x, y);
    usePen(blank);
    out.append(CSI).append('K');
  }

  /** Deletes or inserts lines in a region, which more terminals know than the scroll codes. */
  void scroll(int top, int bottom, int distance) {
    out.append(CSI).append(top + 1).append(';').append(bottom + 1).append('r');
    column = NOWHERE;
    moveTo(0, top);
    out.append(CSI).append(Math.abs(distance)).append(distance > 0 ? 'M' : 'L');
    out.append(CSI).append('r');
    column = NOWHERE;
  }

  /** Sends the frame, unless it is empty and the cursor has stayed. */
  void endFrame(@Nullable TerminalPosition newCursor) {
    if (out.isEmpty() && (newCursor == null ? cursor == null : newCursor.equals(cursor))) {
      return;
    }
    if (newCursor != null) {
      column = NOWHERE;
      moveTo(newCursor.getColumn(), newCursor.getRow());
      out.append(SHOW_CURSOR);
    }
    String frame = BEGIN_FRAME + out + END_FRAME;
    out.setLength(0);
    cursor = newCursor;
    column = NOWHERE;
    pen = null;
    sink.accept(frame);
  }

  private void moveTo(int x, int y) {
    if (column == NOWHERE || y != row || x < column) {
      out.append(CSI).append(y + 1).append(';').append(x + 1).append('H');
    } else if (x > column) {
      out.append(CSI).append(x - column).append('C');
    }
    column = x;
    row = y;
  }

  private void usePen(TextCharacter cell) {
    TextCharacter old = pen;
    pen = cell;
    if (old == null || !sameAttributes(old, cell)) {
      old = TextCharacter.DEFAULT_CHARACTER;
      out.append(CSI).append('0');
      out.append(cell.isBold() ? ";1" : "");
      out.append(CellTable.isFaint(cell) ? ";2" : "");
      out.append(cell.isItalic() && quirks.hasItalic() ? ";3" : "");
      out.append(cell.isUnderlined() ? ";4" : "").append(cell.isReversed() ? ";7" : "");
      out.append(cell.isCrossedOut() ? ";9" : "").append('m');
    }
    if (!cell.getForegroundColor().equals(old.getForegroundColor())) {
      colour(cell.getForegroundColor().getForegroundSGRSequence());
    }
    if (!cell.getBackgroundColor().equals(old.getBackgroundColor())) {
      colour(cell.getBackgroundColor().getBackgroundSGRSequence());
    }
  }

  private void colour(byte[] parameters) {
    out.append(CSI).append(new String(parameters, US_ASCII)).append('m');
  }

  private static boolean sameAttributes(TextCharacter a, TextCharacter b) {
    return a.isBold() == b.isBold()
        && CellTable.isFaint(a) == CellTable.isFaint(b)
        && a.isItalic() == b.isItalic()
        && a.isUnderlined() == b.isUnderlined()
        && a.isReversed() == b.isReversed()
        && a.isCrossedOut() == b.isCrossedOut();
  }
}
