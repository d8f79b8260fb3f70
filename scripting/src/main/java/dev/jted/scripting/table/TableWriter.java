package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes records under one set of columns. A cell that did not change is copied as it was written,
 * and a new one is quoted and padded like its neighbours.
 */
public final class TableWriter {
  private final TableShape table;
  private final CsvDialect dialect;
  private final List<String> columns;
  private final Set<String> names;
  private final boolean keepsColumns;

  /** The table of the last record, which is another one after a merge, and its columns' places. */
  private TableShape from;

  private int[] places;

  public TableWriter(TableShape table, List<String> columns) {
    this.table = table;
    this.dialect = table.dialect();
    this.columns = columns;
    this.names = Set.copyOf(columns);
    this.keepsColumns = columns.equals(table.columns());
    this.from = table;
    this.places = placesIn(table);
  }

  /** The columns that any of the records has, in the table's order and then as they come. */
  public static List<String> columnsOf(TableShape table, Collection<EditedRecord> records) {
    var present = new LinkedHashSet<String>();
    for (EditedRecord record : records) {
      if (record.source() != null) {
        record.table().columns().stream()
            .filter(name -> !record.deleted().contains(name))
            .forEach(present::add);
      }
      present.addAll(record.changes().keySet());
    }
    var ordered = new LinkedHashSet<>(table.columns());
    ordered.retainAll(present);
    ordered.addAll(present);
    return records.isEmpty() ? table.columns() : List.copyOf(ordered);
  }

  public boolean keepsColumns() {
    return keepsColumns;
  }

  /** Whether no column of a table would be lost. */
  public boolean hasColumnsOf(TableShape source) {
    return names.containsAll(source.columns());
  }

  /** The header, given its old text. */
  public String header(String text) {
    if (keepsColumns) {
      return text;
    }
    RawRecord old = table.read(text);
    boolean isQuoted = old.isQuotedNeedlessly(table.columns().size() - 1);
    var out = new StringBuilder();
    int[] own = placesIn(table);
    for (int i = 0; i < own.length; i++) {
      startCell(old, own[i], i, out);
      out.append(
          own[i] < 0
              ? dialect.cellOf(columns.get(i), isQuoted)
              : text.substring(old.contentStart(own[i]), old.end(own[i])));
    }
    return out.append(text, old.end(table.columns().size() - 1), text.length()).toString();
  }

  /** Refuses a record whose columns are not these, as a header that is written cannot follow. */
  public void requireSameColumns(EditedRecord record) {
    for (String name : record.deleted()) {
      require(!names.contains(name), "lacks", name);
    }
    for (String name : record.changes().keySet()) {
      require(names.contains(name), "has", name);
    }
    if (!keepsColumns || !isOwn(record)) {
      for (String name : record.table().columns()) {
        require(names.contains(name) || record.deleted().contains(name), "has", name);
      }
    }
  }

  /** The text of a record, without a line end. */
  public String write(EditedRecord record) {
    RawRecord source = record.source();
    boolean isInPlace = source != null && keepsColumns && isOwn(record);
    if (source != null && isInPlace && record.deleted().isEmpty() && record.changes().size() <= 1) {
      String text = withOneChange(source, record.changes());
      if (text != null) {
        return text;
      }
    }
    if (!isSame(record.table(), from)) {
      from = record.table();
      places = placesIn(from);
    }
    var out = new StringBuilder(source == null ? 16 : source.text().length() + 16);
    int needed = 0;
    for (int i = 0; i < places.length; i++) {
      boolean isThere = source != null && places[i] >= 0 && places[i] < source.size();
      String changed = record.changes().get(columns.get(i));
      cell(
          isThere ? source : null,
          places[i],
          i,
          record.deleted().contains(columns.get(i)) ? "" : changed,
          out);
      needed = isThere || changed != null || !isInPlace ? out.length() : needed;
    }
    out.setLength(needed);
    int width = from.columns().size();
    if (source != null && source.size() > width && from.dialect().equals(dialect)) {
      out.append(source.text(), source.end(width - 1), source.text().length());
    }
    // Bare, it would be an empty row and no longer a record.
    return out.isEmpty() ? "\"\"" : out.toString();
  }

  /** The usual case, without a look at the other cells. Null if the record is too short for it. */
  private @Nullable String withOneChange(RawRecord source, Map<String, String> changes) {
    String text = source.text();
    for (Map.Entry<String, String> change : changes.entrySet()) {
      int place = columns.indexOf(change.getKey());
      if (place < 0 || place >= source.size() || source.size() == 1) {
        return null;
      }
      text =
          new StringBuilder(text.length() + 16)
              .append(text, 0, source.contentStart(place))
              .append(inPlaceOf(source, place, change.getValue()))
              .append(text, source.contentEnd(place), text.length())
              .toString();
    }
    return text;
  }

  private void cell(
      @Nullable RawRecord source,
      int place,
      int column,
      @Nullable String changed,
      StringBuilder out) {
    boolean isCopied = source != null && from.dialect().equals(dialect);
    startCell(isCopied ? source : null, place, column, out);
    if (source == null || !isCopied) {
      String value = changed != null ? changed : source == null ? "" : source.value(place);
      out.append(dialect.cellOf(value, wantsQuotes(value)));
    } else if (changed == null) {
      out.append(source.text(), source.contentStart(place), source.end(place));
    } else {
      out.append(inPlaceOf(source, place, changed));
      out.append(source.text(), source.contentEnd(place), source.end(place));
    }
  }

  private String inPlaceOf(RawRecord source, int place, String value) {
    if (source.isQuoted(place)) {
      // Without its quotes, the blanks around a cell would become part of it.
      boolean hasBlanks =
          source.contentEnd(place) < source.end(place)
              || (source.contentStart(place) > source.start(place) && !dialect.isPadded());
      return dialect.cellOf(
          value, hasBlanks || source.isQuotedNeedlessly(place) || wantsQuotes(value));
    }
    if (source.contentStart(place) == source.end(place)) {
      return dialect.cellOf(value, wantsQuotes(value));
    }
    boolean hadBareQuote = source.text().indexOf('"', source.start(place), source.end(place)) >= 0;
    return hadBareQuote && !dialect.breaksACell(value) ? value : dialect.cellOf(value, false);
  }

  /** Writes the separator and the padding before a cell. */
  private void startCell(@Nullable RawRecord source, int place, int column, StringBuilder out) {
    out.append(column > 0 ? dialect.separator() : "");
    if (source != null && place >= 0 && (place == 0) == (column == 0)) {
      out.append(source.text(), source.start(place), source.contentStart(place));
    } else if (column > 0 && dialect.isPadded()) {
      out.append(' ');
    }
  }

  private boolean wantsQuotes(String value) {
    return switch (table.quoting()) {
      case ALL -> true;
      case ALL_BUT_NUMBERS -> !value.isEmpty() && !DecimalMark.isNumber(value);
      case WHERE_NEEDED -> false;
    };
  }

  private boolean isOwn(EditedRecord record) {
    TableShape other = record.table();
    return isSame(other, table)
        || (other.dialect().equals(dialect) && other.columns().equals(table.columns()));
  }

  @SuppressWarnings("ReferenceEquality") // Asked for each record, and a miss only costs time.
  private static boolean isSame(TableShape one, TableShape other) {
    return one == other;
  }

  private int[] placesIn(TableShape source) {
    return columns.stream().mapToInt(source.columns()::indexOf).toArray();
  }

  private static void require(boolean holds, String verb, String name) {
    if (!holds) {
      throw new BadRecord(
          "This record %s the column %s, unlike the first one. Give each record the same columns, or use rows"
              .formatted(verb, name));
    }
  }
}
