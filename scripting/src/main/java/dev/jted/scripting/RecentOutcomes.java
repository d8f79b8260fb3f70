package dev.jted.scripting;

import dev.jted.scripting.table.EditedRecord;
import dev.jted.scripting.table.RawRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spares the interpreter a record whose cells it has seen before, for a script whose result depends
 * on those cells alone. Columns such as a status, a country or an age have few values. It gives up
 * on those that have many.
 */
final class RecentOutcomes {
  private static final int MOST_KEPT = 4096;
  private static final int LONGEST_RECORD = 4096;

  private final Map<List<String>, Outcome> byCells = new HashMap<>();
  private int hits;
  private boolean isWorthIt = true;

  boolean isWorthIt() {
    return isWorthIt;
  }

  /** What the script made of the same cells before, as an outcome for this record; or null. */
  @Nullable Outcome find(List<String> cells, RawRecord record) {
    Outcome known = byCells.get(cells);
    hits += known == null || hits > MOST_KEPT ? 0 : 1;
    if (!(known instanceof Outcome.KeptRecords kept)) {
      return known;
    }
    EditedRecord edit = kept.records().getFirst();
    return new Outcome.KeptRecords(
        List.of(new EditedRecord(edit.table(), record, edit.changes(), edit.deleted())));
  }

  void keep(List<String> cells, RawRecord record, Outcome outcome) {
    if (record.text().length() <= LONGEST_RECORD) {
      byCells.put(cells, outcome);
    }
    if (byCells.size() == MOST_KEPT) {
      isWorthIt = hits > MOST_KEPT;
      hits = 0;
      byCells.clear();
    }
  }
}
