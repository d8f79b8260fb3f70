package dev.jted.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The characters on a screen, one a cell and without colours, and its cursor. Counts are from 0.
 */
final class Grid {
  private final int width;
  private final List<char[]> rows;
  private int x;
  private int y;
  private int top;
  private int bottom;

  Grid(int width, int height) {
    this.width = width;
    this.rows =
        Arrays.asList(
            Stream.generate(() -> " ".repeat(width).toCharArray())
                .limit(height)
                .toArray(char[][]::new));
    this.bottom = height - 1;
  }

  int x() {
    return Math.min(x, width - 1);
  }

  int y() {
    return y;
  }

  void moveTo(int column, int row) {
    x = Math.clamp(column, 0, width - 1);
    y = Math.clamp(row, 0, rows.size() - 1);
  }

  void put(char character) {
    if (x == width) {
      x = 0;
      lineFeed();
    }
    rows.get(y)[x++] = character;
  }

  void lineFeed() {
    if (y == bottom) {
      scroll(top, 1);
    } else {
      moveTo(x, y + 1);
    }
  }

  void reverseLineFeed() {
    if (y == top) {
      scroll(top, -1);
    } else {
      moveTo(x, y - 1);
    }
  }

  /** Obeys a control sequence that moves or erases. Absent parameters are 0. */
  void control(char action, int first, int second) {
    int count = Math.max(1, first);
    switch (action) {
      case 'H', 'f' -> moveTo(second - 1, first - 1);
      case 'A' -> moveTo(x, y - count);
      case 'B' -> moveTo(x, y + count);
      case 'C' -> moveTo(x + count, y);
      case 'D' -> moveTo(x() - count, y);
      case 'G' -> moveTo(count - 1, y);
      case 'd' -> moveTo(x, count - 1);
      case 'X' -> erase(y, x(), x() + count);
      case 'K' -> eraseInLine(first);
      case 'J' -> eraseInScreen(first);
      case '@' -> shift(Math.min(count, width - x()));
      case 'P' -> shift(-Math.min(count, width - x()));
      case 'L' -> scroll(y, -count);
      case 'M' -> scroll(y, count);
      case 'S' -> scroll(top, count);
      case 'T' -> scroll(top, -count);
      case 'r' -> {
        top = count - 1;
        bottom = (second == 0 ? rows.size() : Math.min(second, rows.size())) - 1;
        moveTo(0, 0);
      }
      default -> {}
    }
  }

  @Override
  public String toString() {
    var text = new StringBuilder((width + 1) * rows.size());
    rows.forEach(row -> text.append(row).append('\n'));
    return text.toString();
  }

  private void eraseInLine(int part) {
    erase(y, part == 0 ? x() : 0, part == 1 ? x() + 1 : width);
  }

  private void eraseInScreen(int part) {
    eraseInLine(part);
    for (int row = part == 0 ? y + 1 : 0; row < (part == 1 ? y : rows.size()); row++) {
      erase(row, 0, width);
    }
  }

  private void erase(int row, int from, int to) {
    Arrays.fill(rows.get(row), from, Math.min(to, width), ' ');
  }

  /** Moves the rest of the cursor's row to the right, or to the left if negative. */
  private void shift(int distance) {
    char[] row = rows.get(y);
    int gap = Math.abs(distance);
    System.arraycopy(
        row, x() + Math.max(0, -distance), row, x() + Math.max(0, distance), width - x() - gap);
    int blank = distance > 0 ? x() : width - gap;
    erase(y, blank, blank + gap);
  }

  /** Moves the rows from one to the region's bottom up, or down if negative. */
  private void scroll(int from, int distance) {
    int gap = Math.min(Math.abs(distance), bottom + 1 - from);
    if (gap > 0) {
      Collections.rotate(rows.subList(from, bottom + 1), -distance);
      for (int i = 0; i < gap; i++) {
        erase(distance > 0 ? bottom - i : from + i, 0, width);
      }
    }
  }
}
