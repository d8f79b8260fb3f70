package dev.jted.scripting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spares the interpreter a record whose values it has seen before, for a script whose result
 * depends on those values alone. A status, a country or an age has few. It gives up where there are
 * many.
 */
final class RecentOutcomes {
  private static final int MOST_KEPT = 4096;
  private static final int LONGEST_RECORD = 4096;

  private final Map<List<String>, Outcome> byValues = new HashMap<>();
  private int hits;
  private boolean isInUse;

  RecentOutcomes(boolean isInUse) {
    this.isInUse = isInUse;
  }

  boolean isInUse() {
    return isInUse;
  }

  /** What the script made of an earlier record with these values, if that is known. */
  @Nullable Outcome find(List<String> values) {
    Outcome known = isInUse ? byValues.get(values) : null;
    hits += known == null || hits > MOST_KEPT ? 0 : 1;
    return known;
  }

  /** Notes an outcome, unless its record is long. */
  void keep(List<String> values, Outcome outcome, int recordLength) {
    if (isInUse && recordLength <= LONGEST_RECORD) {
      byValues.put(values, outcome);
    }
    if (byValues.size() == MOST_KEPT) {
      isInUse = hits > MOST_KEPT;
      hits = 0;
      byValues.clear();
    }
  }
}
