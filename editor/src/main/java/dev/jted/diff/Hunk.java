package dev.jted.diff;

import dev.jted.text.Change;
import dev.jted.text.Text;
import java.util.function.BiPredicate;

/**
 * Lines {@code oldFrom} up to {@code oldTo} of one text became {@code newFrom} up to {@code newTo}
 * of another.
 */
public record Hunk(int oldFrom, int oldTo, int newFrom, int newTo) {
  public boolean isRemoval() {
    return newFrom == newTo;
  }

  public boolean isAddition() {
    return oldFrom == oldTo;
  }

  /**
   * The first line of the new text that carries this hunk's mark. A removal marks the line above.
   */
  public int firstMarked() {
    return isRemoval() ? Math.max(0, newFrom - 1) : newFrom;
  }

  public int lastMarked() {
    return Math.max(firstMarked(), newTo - 1);
  }

  /** This hunk without the lines that are equal at its start, and then those at its end. */
  Hunk trimmed(BiPredicate<Integer, Integer> areEqual) {
    int most = Math.min(oldTo - oldFrom, newTo - newFrom);
    int head = 0;
    while (head < most && areEqual.test(oldFrom + head, newFrom + head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most && areEqual.test(oldTo - 1 - tail, newTo - 1 - tail)) {
      tail++;
    }
    return new Hunk(oldFrom + head, oldTo - tail, newFrom + head, newTo - tail);
  }

  /** The change to the old text that this hunk stands for. */
  public Change forward(Text before, Text after) {
    return new Change(
        before.lineStart(oldFrom),
        before.lineStart(oldTo),
        after.slice(after.lineStart(newFrom), after.lineStart(newTo)));
  }

  /** The change to the new text that takes this hunk back. */
  public Change backward(Text before, Text after) {
    return new Hunk(newFrom, newTo, oldFrom, oldTo).forward(after, before);
  }
}
