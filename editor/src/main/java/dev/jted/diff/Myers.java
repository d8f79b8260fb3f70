package dev.jted.diff;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Myers' difference algorithm in linear space. It searches from both corners of the edit graph, and
 * divides the graph where the searches meet. Among equally short paths it takes the one that git
 * does, and like git it settles for the furthest point when the searches get too costly.
 */
final class Myers {
  /** How many edits a search makes before it settles. */
  private static final int MOST_EDITS = 256;

  /** So many lines of the old side, and so many of the new. */
  private record Point(int x, int y) {}

  /** The indexes of each side that are not in the common subsequence. */
  final BitSet removed = new BitSet();

  final BitSet added = new BitSet();

  private final int[] before;
  private final int[] after;

  /** Compares two sides, in which equal lines have equal numbers. */
  Myers(int[] before, int[] after) {
    this.before = before;
    this.after = after;
    Deque<Hunk> boxes = new ArrayDeque<>(List.of(new Hunk(0, before.length, 0, after.length)));
    while (!boxes.isEmpty()) {
      Hunk box = boxes.pop().trimmed((x, y) -> before[x] == after[y]);
      // An interrupted worker's result is dropped, so any true diff will do.
      if (box.isAddition() || box.isRemoval() || Thread.currentThread().isInterrupted()) {
        removed.set(box.oldFrom(), box.oldTo());
        added.set(box.newFrom(), box.newTo());
      } else {
        Point middle = middleOf(box);
        boxes.push(new Hunk(middle.x, box.oldTo(), middle.y, box.newTo()));
        boxes.push(new Hunk(box.oldFrom(), middle.x, box.newFrom(), middle.y));
      }
    }
  }

  private Point middleOf(Hunk box) {
    var forward = new Frontier(box, true);
    var backward = new Frontier(box, false);
    for (int edits = 0; edits < MOST_EDITS; edits++) {
      for (Frontier frontier : List.of(forward, backward)) {
        frontier.advance();
        for (int diagonal : frontier.diagonals) {
          if (frontier.meets(frontier == forward ? backward : forward, diagonal)) {
            return frontier.inGraph(frontier.endOf(diagonal));
          }
        }
      }
    }
    Point ahead = forward.furthest();
    Point behind = backward.furthest();
    return ahead.x + ahead.y > behind.x + behind.y
        ? forward.inGraph(ahead)
        : backward.inGraph(behind);
  }

  /** The furthest paths from one corner of a box. Points and diagonals count from that corner. */
  private final class Frontier {
    private static final int UNREACHED = -1;

    private final Hunk box;
    private final boolean isForward;
    private final int width;
    private final int height;

    /** The furthest x on each diagonal x - y, with diagonal 0 in the middle. */
    private final int[] reach;

    /** Those on which the paths end, in the order in which git tries them. */
    private int[] diagonals = {0};

    private int lowest;
    private int highest;

    Frontier(Hunk box, boolean isForward) {
      this.box = box;
      this.isForward = isForward;
      this.width = box.oldTo() - box.oldFrom();
      this.height = box.newTo() - box.newFrom();
      this.reach = new int[2 * Math.min(MOST_EDITS, width + height) + 3];
      Arrays.fill(reach, UNREACHED);
      reach[slot(0)] = 0;
    }

    /** Adds an edit to each path, and then the equal lines that follow. */
    void advance() {
      lowest += lowest > -height ? -1 : 1;
      highest += highest < width ? 1 : -1;
      diagonals = new int[(highest - lowest) / 2 + 1];
      for (int i = 0; i < diagonals.length; i++) {
        int diagonal = isForward ? highest - 2 * i : lowest + 2 * i;
        int x = Math.max(reach[slot(diagonal - 1)] + 1, reach[slot(diagonal + 1)]);
        while (x < width && x - diagonal < height && isEqual(x, x - diagonal)) {
          x++;
        }
        reach[slot(diagonal)] = x;
        diagonals[i] = diagonal;
      }
    }

    boolean meets(Frontier other, int diagonal) {
      int opposite = width - height - diagonal;
      return opposite >= other.lowest
          && opposite <= other.highest
          && (opposite - other.lowest) % 2 == 0
          && reach[slot(diagonal)] + other.reach[slot(opposite)] >= width;
    }

    Point endOf(int diagonal) {
      int x = Math.min(reach[slot(diagonal)], Math.min(width, height + diagonal));
      return new Point(x, x - diagonal);
    }

    Point furthest() {
      var best = new Point(0, 0);
      for (int diagonal : diagonals) {
        Point end = endOf(diagonal);
        best = end.x + end.y > best.x + best.y ? end : best;
      }
      return best;
    }

    Point inGraph(Point point) {
      return isForward
          ? new Point(box.oldFrom() + point.x, box.newFrom() + point.y)
          : new Point(box.oldTo() - point.x, box.newTo() - point.y);
    }

    private boolean isEqual(int x, int y) {
      return isForward
          ? before[box.oldFrom() + x] == after[box.newFrom() + y]
          : before[box.oldTo() - 1 - x] == after[box.newTo() - 1 - y];
    }

    private int slot(int diagonal) {
      return reach.length / 2 + diagonal;
    }
  }
}
