package dev.jted.workspace.rewrite;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;

/** How many lines a rewrite changed, dropped and added. */
public record Tally(long changed, long dropped, long added) {
  public static final Tally NONE = new Tally(0, 0, 0);

  /** The lines that some changes to a text touch. */
  public static Tally of(Text before, ChangeSet changes) {
    Tally tally = NONE;
    for (Hunk hunk : Diff.hunks(before, changes.apply(before))) {
      int old = hunk.oldTo() - hunk.oldFrom();
      int fresh = hunk.newTo() - hunk.newFrom();
      int changed = Math.min(old, fresh);
      tally = tally.plus(new Tally(changed, old - changed, fresh - changed));
    }
    return tally;
  }

  public Tally plus(Tally other) {
    return new Tally(changed + other.changed, dropped + other.dropped, added + other.added);
  }

  /** The counts as {@code ~3 -1 +2}, without the zeros. */
  public String brief() {
    return ((changed > 0 ? "~" + changed : "")
            + (dropped > 0 ? " -" + dropped : "")
            + (added > 0 ? " +" + added : ""))
        .strip();
  }

  @Override
  public String toString() {
    return changed + " changed, " + dropped + " dropped, " + added + " added";
  }
}
