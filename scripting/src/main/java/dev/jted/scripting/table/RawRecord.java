package dev.jted.scripting.table;

import java.util.List;
import java.util.stream.IntStream;

/** The text of one record, and where its cells are. A cell is decoded only when it is asked for. */
public final class RawRecord {
  private final CsvDialect dialect;
  private final String text;
  private final int[] ends;
  private final int size;

  RawRecord(CsvDialect dialect, String text, int[] ends, int size) {
    this.dialect = dialect;
    this.text = text;
    this.ends = ends;
    this.size = size;
  }

  public String text() {
    return text;
  }

  public int size() {
    return size;
  }

  /** The value of a cell; empty past the last one. */
  public String value(int index) {
    if (index >= size) {
      return "";
    }
    return isQuoted(index)
        ? text.substring(contentStart(index) + 1, contentEnd(index) - 1).replace("\"\"", "\"")
        : text.substring(contentStart(index), ends[index]);
  }

  public List<String> values() {
    return IntStream.range(0, size).mapToObj(this::value).toList();
  }

  /** Whether its first cell is just the word "Total". */
  public boolean isTotal() {
    int first = text.startsWith("\"") ? 1 : 0;
    return text.regionMatches(true, first, "total", 0, 5) && value(0).matches("(?i)totals?:?");
  }

  /** Where a cell starts, with any blanks before it. */
  int start(int index) {
    return index == 0 ? 0 : ends[index - 1] + dialect.separator().length();
  }

  int end(int index) {
    return ends[index];
  }

  /** Where a cell starts, with its quote but without its padding. */
  int contentStart(int index) {
    int start = start(index);
    return (dialect.isPadded() && index > 0) || isQuoted(index)
        ? dialect.afterBlanks(text, start)
        : start;
  }

  int contentEnd(int index) {
    return isQuoted(index) ? text.lastIndexOf('"', ends[index] - 1) + 1 : ends[index];
  }

  boolean isQuoted(int index) {
    int first = dialect.afterBlanks(text, start(index));
    return first < ends[index] && text.charAt(first) == '"' && dialect.endOfCell(text, first) >= 0;
  }

  boolean isQuotedNeedlessly(int index) {
    return isQuoted(index) && !dialect.needsQuotes(value(index));
  }

  /** How many cells there are up to the last that holds something. */
  int filledSize() {
    int count = size;
    while (count > 0 && value(count - 1).isBlank()) {
      count--;
    }
    return count;
  }
}
