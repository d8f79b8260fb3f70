package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.LinesAhead;
import java.util.Arrays;

/**
 * The syntax of a table's records: RFC 4180 with any separator, and with blanks allowed around a
 * quoted cell. Between tabs, a cell that only starts with a quote is taken as it is written.
 *
 * @param isPadded whether a space follows each separator, and is no part of the cell
 */
public record CsvDialect(String separator, boolean isPadded) {
  private static final int MOST_CHARS = 16 << 20;

  /** How far to look for the end of a quote, where an open one may be plain text. */
  private static final int MOST_LINES_OF_A_TAB_CELL = 100;

  private static final int OPEN = -1;
  private static final int BROKEN = -2;

  /** How many lines the next record takes. A wrong quote is left for {@link #read} to name. */
  public int linesOfRecord(LinesAhead lines) {
    long chars = 0;
    for (int count = 0; ; count++) {
      String line = lines.at(count);
      if (line == null || (isLenient() && count > MOST_LINES_OF_A_TAB_CELL)) {
        return isLenient() ? 1 : count;
      }
      chars += line.length() + 1;
      if (chars > MOST_CHARS) {
        throw new BadRecord("The record is over 16 MB, or opens a quote that is never closed");
      }
      int end = count == 0 ? -separator.length() : endOfQuoted(line, 0);
      if (count > 0 && end == BROKEN) {
        return isLenient() ? 1 : count + 1;
      }
      if ((count == 0 || end != OPEN) && !opensAQuote(line, end + separator.length())) {
        return count + 1;
      }
    }
  }

  /** Finds the cells of a record, which has no line end after it. Throws {@link BadRecord}. */
  public RawRecord read(String text) {
    var ends = new int[8];
    int count = 0;
    boolean hasQuotes = text.indexOf('"') >= 0;
    for (int at = 0; at <= text.length(); at = ends[count++] + separator.length()) {
      int end = hasQuotes ? endOfCell(text, at) : endOfPlain(text, at);
      if (end < 0 && !isLenient()) {
        throw BadRecord.at(
            text,
            at,
            "The record "
                + (end == OPEN
                    ? "opens a quote that is never closed"
                    : "has text after a closing quote"));
      }
      ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
      ends[count] = end < 0 ? endOfPlain(text, at) : end;
    }
    return new RawRecord(this, text, ends, count);
  }

  /** Whether a line has nothing but blanks and separators. */
  public boolean isEmptyRow(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > ' ' && separator.indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A value as a cell: in quotes if it needs them, or if they are wanted. */
  public String cellOf(String value, boolean wantsQuotes) {
    return wantsQuotes || needsQuotes(value) ? '"' + value.replace("\"", "\"\"") + '"' : value;
  }

  /** In words, for a message. */
  public String describe() {
    return switch (separator) {
      case "," -> "commas";
      case ";" -> "semicolons";
      case "\t" -> "tabs";
      case "|" -> "bars";
      default -> '"' + separator + '"';
    };
  }

  boolean needsQuotes(String value) {
    return value.indexOf('"') >= 0 || breaksACell(value);
  }

  /** Whether a value cannot stand bare, even where a quote within a cell is tolerated. */
  boolean breaksACell(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '\n' || c == '\r' || c == separator.charAt(0)) {
        return true;
      }
    }
    return (isPadded && value.startsWith(" ")) || value.startsWith("\"", afterBlanks(value, 0));
  }

  int afterBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ' && !text.startsWith(separator, at)) {
      at++;
    }
    return at;
  }

  /** Where the cell that starts at an offset ends; negative if its quotes are wrong. */
  int endOfCell(String text, int start) {
    int first = afterBlanks(text, start);
    return text.startsWith("\"", first) ? endOfQuoted(text, first + 1) : endOfPlain(text, start);
  }

  private boolean opensAQuote(String line, int firstCell) {
    if (line.indexOf('"', firstCell) < 0) {
      return false;
    }
    for (int at = firstCell; at <= line.length(); ) {
      int end = endOfCell(line, at);
      if (end == OPEN) {
        return true;
      }
      at = (end == BROKEN ? endOfPlain(line, at) : end) + separator.length();
    }
    return false;
  }

  private int endOfPlain(String text, int from) {
    int end =
        separator.length() == 1
            ? text.indexOf(separator.charAt(0), from)
            : text.indexOf(separator, from);
    return end < 0 ? text.length() : end;
  }

  private int endOfQuoted(String text, int inside) {
    int quote = text.indexOf('"', inside);
    while (quote >= 0 && text.startsWith("\"", quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    if (quote < 0) {
      return OPEN;
    }
    int end = afterBlanks(text, quote + 1);
    return end == text.length() || text.startsWith(separator, end) ? end : BROKEN;
  }

  private boolean isLenient() {
    return separator.equals("\t");
  }
}
