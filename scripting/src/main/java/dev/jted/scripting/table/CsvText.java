package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.LinesAhead;
import dev.jted.scripting.json.JsonStrings;
import java.util.ArrayList;
import java.util.List;

/** Reads a whole text for {@code csv.parse}. One string of JSON crosses to the engine quickest. */
public final class CsvText {
  private final String text;
  private final List<String> lines = new ArrayList<>();

  /** Where each line starts, and then where the text ends. */
  private final List<Integer> starts = new ArrayList<>();

  private CsvText(String text) {
    this.text = text;
    for (int from = 0; from < text.length(); ) {
      int newline = text.indexOf('\n', from);
      int end =
          newline < 0
              ? text.length()
              : newline > from && text.charAt(newline - 1) == '\r' ? newline - 1 : newline;
      starts.add(from);
      lines.add(text.substring(from, end));
      from = newline < 0 ? end : newline + 1;
    }
    starts.add(text.length());
  }

  /**
   * An object with {@code separator}, {@code title} and {@code rows}, or with {@code error}.
   *
   * @param given the separator, or empty to detect it and to pass over a title
   * @param previous that of the text before, or empty. One line says little, so there it wins.
   */
  public static String toJson(String text, String given, String previous) {
    var table = new CsvText(text);
    if (!given.isEmpty()) {
      return table.toJson(given, 0);
    }
    List<String> sample =
        table.lines.subList(0, Math.min(table.lines.size(), TableDetection.SAMPLE_LINES));
    if (sample.size() == 1 && !previous.isEmpty() && parts(previous, sample.getFirst())) {
      return table.toJson(previous, 0);
    }
    try {
      TrialReading reading =
          new TableDetection(null, TableDetection.DETECT, false).read(sample, "");
      int hint = TableDetection.hasHint(sample) ? 1 : 0;
      boolean isTable = reading.fit() > 0 || hint > 0;
      return table.toJson(
          isTable ? reading.dialect().separator() : previous,
          isTable && reading.isSetOff() ? reading.firstLine(0) : hint);
    } catch (BadRecord e) {
      return error(e.getMessage());
    }
  }

  private String toJson(String separator, int firstLine) {
    var dialect = new CsvDialect(separator.isEmpty() ? "," : separator, false);
    var out = new StringBuilder(text.length() * 3 / 2).append("{\"separator\":");
    JsonStrings.quote(separator, false, out);
    JsonStrings.quote(text.substring(0, starts.get(firstLine)), false, out.append(",\"title\":"));
    out.append(",\"rows\":[");
    int at = firstLine;
    try {
      while (at < lines.size()) {
        int last = at + dialect.linesOfRecord(LinesAhead.of(lines, at)) - 1;
        RawRecord record =
            dialect.read(
                text.substring(starts.get(at), starts.get(last) + lines.get(last).length()));
        out.append(at > firstLine ? ",[" : "[");
        for (int i = 0; i < record.size(); i++) {
          JsonStrings.quote(record.value(i), false, out.append(i > 0 ? "," : ""));
        }
        out.append(']');
        at = last + 1;
      }
    } catch (BadRecord e) {
      return error(
          "Line "
              + (at + e.linesDown() + 1)
              + " of the CSV "
              + e.getMessage().replaceFirst("^The record ", ""));
    }
    return out.append("]}").toString();
  }

  private static boolean parts(String separator, String line) {
    try {
      return new CsvDialect(separator, false).read(line).size() > 1;
    } catch (BadRecord e) {
      return false;
    }
  }

  private static String error(String message) {
    var out = new StringBuilder("{\"error\":");
    JsonStrings.quote(message, false, out);
    return out.append('}').toString();
  }
}
