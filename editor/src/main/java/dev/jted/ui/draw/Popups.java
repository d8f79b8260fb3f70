package dev.jted.ui.draw;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;

/** Finds room for a box at the cursor, without covering the cursor's row. */
public final class Popups {
  private Popups() {}

  /**
   * The area for a popup: on the preferred side if it fits there or the other side is no larger,
   * and cut to the room that there is.
   */
  public static Canvas place(
      Canvas screen, Rect cursor, int left, int width, int height, boolean prefersAbove) {
    int above = cursor.y();
    // The last row is the status line.
    int below = screen.height() - 1 - cursor.bottom();
    boolean isAbove =
        prefersAbove ? height <= above || above >= below : height > below && above > below;
    int rows = Math.min(height, isAbove ? above : below);
    int columns = Math.min(width, screen.width());
    return screen.clip(
        Math.clamp(left, 0, screen.width() - columns),
        isAbove ? cursor.y() - rows : cursor.bottom(),
        columns,
        rows);
  }
}
