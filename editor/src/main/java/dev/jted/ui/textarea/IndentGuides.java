package dev.jted.ui.textarea;

import dev.jted.edit.Conventions;
import dev.jted.edit.display.Row;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Text;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;

/** Draws a line down each level of indentation, for one frame. */
final class IndentGuides {
  /** How many lines a run of blank ones may have for the guides to go through it. */
  private static final int REACH = 8;

  /** How many bytes of a line beside a blank one are read. */
  private static final int DEEPEST = 256;

  private final Canvas canvas;
  private final Text text;
  private final Conventions conventions;
  private final long left;
  private final Style face;
  private final String glyph;

  IndentGuides(Canvas canvas, View view, Theme theme) {
    this.canvas = canvas;
    this.text = view.text();
    this.conventions = view.document().conventions();
    this.left = view.viewport().left();
    this.face = theme.of(Face.INDENT_GUIDE);
    // With no colour to fade it, a solid line would be louder than the text.
    this.glyph = face.foreground() == Style.UNSET ? "┊" : "▏";
  }

  /** Draws over a row that starts with this string, which has a style for each index. */
  void draw(int y, Row row, String string, Style[] styles, Style ground) {
    int own = depth(string);
    int depth = own >= 0 ? own : Math.min(depthBeside(row.line(), -1), depthBeside(row.line(), 1));
    int level = conventions.indentWidth();
    int index = 0;
    int column = 0;
    // One blank more than a level is the margin of a block comment, not another level.
    for (int guide = 0;
        guide + Math.min(2, level) <= depth && guide - left < canvas.width();
        guide += level) {
      while (index < string.length() && after(column, string.charAt(index)) <= guide) {
        column = after(column, string.charAt(index++));
      }
      boolean isOnText = index < string.length() || column == guide;
      canvas.text((int) (guide - left), y, glyph, face.over(isOnText ? styles[index] : ground));
    }
  }

  private int depthBeside(int line, int step) {
    for (int at = line + step;
        at >= 0 && at < text.lineCount() && Math.abs(at - line) <= REACH;
        at += step) {
      long start = text.lineStart(at);
      int depth = depth(text.string(start, Math.min(text.lineEnd(at), start + DEEPEST)));
      if (depth >= 0) {
        return depth;
      }
    }
    return 0;
  }

  /** The columns of a line's indentation, or -1 if it is blank. */
  private int depth(String line) {
    int column = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) != ' ' && line.charAt(i) != '\t') {
        return column;
      }
      column = after(column, line.charAt(i));
    }
    return -1;
  }

  private int after(int column, char blank) {
    return blank == '\t'
        ? column + conventions.tabWidth() - column % conventions.tabWidth()
        : column + 1;
  }
}
