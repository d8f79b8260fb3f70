package dev.jted.workspace.rewrite;

import dev.jted.scripting.Replacement;
import java.util.List;

/** Counts what a transform does to the lines of one text. */
public final class LineCounter {
  private long changed;
  private long dropped;
  private long added;
  private boolean anyLeft;
  private boolean anyUndefined;

  /** Takes a line's result, and returns whether it is anything but the line itself. */
  public boolean count(String line, List<String> result) {
    if (result.isEmpty()) {
      dropped++;
      anyUndefined |= Replacement.isUndefined(result);
      return true;
    }
    anyLeft = true;
    boolean isKept = result.contains(line);
    if (isKept && result.size() == 1) {
      return false;
    }
    changed += isKept ? 0 : 1;
    added += result.size() - 1;
    for (String part : result) {
      for (int at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) {
        added++;
      }
    }
    return true;
  }

  /** Takes a result that stands for more or less than a line, whose changes are counted apart. */
  void countWhole(List<String> result) {
    countWhole(!result.isEmpty(), Replacement.isUndefined(result));
  }

  void countWhole(boolean leavesText, boolean isUndefined) {
    anyLeft |= leavesText;
    anyUndefined |= isUndefined;
  }

  void count(Tally more) {
    changed += more.changed();
    dropped += more.dropped();
    added += more.added();
  }

  public Tally tally() {
    return new Tally(changed, dropped, added);
  }

  /** Whether no line is left, and it looks like a mistake: the script returned nothing. */
  public boolean isEmptiedByUndefined() {
    return anyUndefined && !anyLeft;
  }
}
