package dev.jted.ui.textarea;

import dev.jted.edit.display.Row;
import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.List;

/** A column that a topic adds to the gutter, before the line numbers. */
public interface GutterColumn {
  /** Its width in this frame. At 0 it is not drawn. */
  int width();

  /** Draws beside the rows, over a canvas that is filled with the ground. */
  void draw(Canvas canvas, List<Row> rows, Theme theme, Face ground);
}
