package dev.jted.workspace.pane;

import java.util.Locale;

/** How the panes are arranged. They are numbered row by row. */
public enum Layout {
  SINGLE(1, 1),
  COLUMNS(2, 1),
  ROWS(1, 2),
  GRID(2, 2);

  private final int columns;
  private final int rows;

  Layout(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
