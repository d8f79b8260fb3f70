package dev.jted.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the changes of one pass over a text. The first are kept exact; after very many,
 * neighbours are merged, so that changing every line of a huge file costs about the file's size.
 */
public final class ChangeCollector {
  private static final int EXACT = 20_000;
  private static final int MERGED_SPAN = 16 * 1024;

  private final Text text;
  private final List<Change> changes = new ArrayList<>();
  private @Nullable TextBuilder merged;
  private long mergedFrom;
  private long mergedTo;

  public ChangeCollector(Text text) {
    this.text = text;
  }

  /** Notes a replacement, which must lie after all earlier ones. */
  public void replace(long from, long to, String string) {
    if (changes.size() < EXACT) {
      Change change = Change.replace(from, to, string);
      boolean isWhole = string.isEmpty() || from == to;
      changes.add(isWhole ? change : change.trimmed(text));
      return;
    }
    if (merged == null || from - mergedFrom > MERGED_SPAN) {
      finishMerged();
      merged = new TextBuilder();
      mergedFrom = from;
      mergedTo = from;
    }
    merged.append(text, mergedTo, from).append(string);
    mergedTo = to;
  }

  /** The changes so far. */
  public ChangeSet changes() {
    finishMerged();
    return ChangeSet.of(changes);
  }

  private void finishMerged() {
    if (merged != null) {
      changes.add(new Change(mergedFrom, mergedTo, merged.build()).trimmed(text));
      merged = null;
    }
  }
}
