package dev.jted.terminal.screen;

/** A block of cells. A negative size counts as 0, so layout arithmetic works on any screen. */
public record Rect(int x, int y, int width, int height) {
  public Rect {
    width = Math.max(0, width);
    height = Math.max(0, height);
  }

  /** The first column past the block. */
  public int right() {
    return x + width;
  }

  /** The first row below the block. */
  public int bottom() {
    return y + height;
  }

  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  Rect intersection(Rect other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Rect(
        left,
        top,
        Math.min(right(), other.right()) - left,
        Math.min(bottom(), other.bottom()) - top);
  }
}
