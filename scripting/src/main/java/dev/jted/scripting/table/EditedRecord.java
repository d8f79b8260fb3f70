package dev.jted.scripting.table;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record of a table as a script left it.
 *
 * @param source null for a record that the script made
 * @param changes the values that differ from the source's, by column, new columns in their order
 */
public record EditedRecord(
    TableShape table,
    @Nullable RawRecord source,
    Map<String, String> changes,
    Set<String> deleted) {
  public static EditedRecord untouched(TableShape table, RawRecord source) {
    return new EditedRecord(table, source, Map.of(), Set.of());
  }

  /** The same edit of another record. */
  public EditedRecord appliedTo(RawRecord other) {
    return new EditedRecord(table, other, changes, deleted);
  }
}
