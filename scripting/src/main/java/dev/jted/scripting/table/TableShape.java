package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import java.util.List;

/**
 * What is known of a table before its records are read.
 *
 * @param firstLine the line of the header, or of the first record if there is none; from 0
 * @param columns the names, all different. A column without one goes by its index.
 * @param isRegular whether the sample has several columns, and all of them in each record
 */
public record TableShape(
    CsvDialect dialect,
    int firstLine,
    boolean hasHeader,
    List<String> columns,
    Quoting quoting,
    DecimalMark decimalMark,
    boolean isRegular) {
  /** Which cells the table puts in quotes. */
  public enum Quoting {
    ALL,
    ALL_BUT_NUMBERS,
    WHERE_NEEDED
  }

  /** Finds the cells of a record, and refuses one that does not fit the header. */
  public RawRecord read(String text) {
    RawRecord record = dialect.read(text);
    int width = columns.size();
    if (hasHeader
        && record.size() != width
        && (record.size() < width || record.filledSize() > width)) {
      throw new BadRecord(
          "The record has %s, but the header on line %d has %d, parted by %s. If that is not the table's form, use -F, --header-row N or --no-header"
              .formatted(count(record.size(), "cell"), firstLine + 1, width, dialect.describe()));
    }
    return record;
  }

  /** Such as "semicolons · header on line 3 · 5 columns". */
  public String describe() {
    return (columns.size() > 1 ? dialect.describe() + " · " : "")
        + (hasHeader ? "header on line " + (firstLine + 1) : "no header")
        + " · "
        + count(columns.size(), "column");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
