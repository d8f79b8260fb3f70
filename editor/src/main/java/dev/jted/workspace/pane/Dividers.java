package dev.jted.workspace.pane;

/** Where the panes meet, in thousandths of their room's width and of its height. */
public record Dividers(int column, int row) {
  public static final int WHOLE = 1000;
  public static final Dividers MIDDLE = new Dividers(WHOLE / 2, WHOLE / 2);

  public Dividers {
    column = Math.clamp(column, 0, WHOLE);
    row = Math.clamp(row, 0, WHOLE);
  }

  public Dividers withColumn(int x, int width) {
    return new Dividers(thousandths(x, width), row);
  }

  public Dividers withRow(int y, int height) {
    return new Dividers(column, thousandths(y, height));
  }

  private static int thousandths(int part, int total) {
    return Math.round(part * WHOLE / (float) Math.max(1, total));
  }
}
