package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.table.TableShape.Quoting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a table's form from its first lines and its file's name, as far as the user has not
 * given it.
 *
 * @param separator null to detect it
 * @param headerLine from 1, or {@link #DETECT} or {@link #NO_HEADER}
 * @param refusesDoubt whether to throw {@link BadRecord} rather than take the likelier reading
 */
public record TableDetection(@Nullable String separator, int headerLine, boolean refusesDoubt) {
  public static final int DETECT = -1;
  public static final int NO_HEADER = 0;
  public static final int SAMPLE_LINES = 200;

  /** Of two that fit equally well the first wins, and a tab is seldom part of a cell. */
  private static final List<String> SEPARATORS = List.of("\t", ",", ";", "|");

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*");
  private static final Pattern BARE_COMMA = Pattern.compile("(?<!\\d),(?! )|,(?![\\d ])|,\\d+,");

  /** Whether a file's name says that it is a table. */
  public static boolean isNameOfATable(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|tab|psv)");
  }

  /**
   * The form of the table that starts with these lines.
   *
   * @param namesUsed the names that the script reads, of which any in the first row confirms that
   *     it is the header
   */
  public TableShape detect(List<String> sample, String fileName, Set<String> namesUsed) {
    if (headerLine > sample.size() && !sample.isEmpty()) {
      throw new BadRecord("--header-row " + headerLine + " is past the end of the text");
    }
    if (separator != null && (separator.isEmpty() || separator.contains("\""))) {
      throw new BadRecord(
          "-F needs a separator for the table, which is not empty and has no quote");
    }
    TrialReading reading = read(sample, fileName);
    if (isPadded(reading)) {
      reading = read(new CsvDialect(reading.dialect().separator(), true), sample);
    }
    List<RawRecord> records = reading.records();
    int firstLine = reading.firstLine(start(sample));
    if (headerLine > 0 && firstLine != headerLine - 1) {
      throw new BadRecord(
          "--header-row names a line that is empty, or has a wrong quote", headerLine - 1);
    }
    boolean hasHeader = headerLine != NO_HEADER && !records.isEmpty();
    if (headerLine == DETECT
        && reading.startsWithData()
        && records.getFirst().values().stream().map(String::strip).noneMatch(namesUsed::contains)) {
      doubt(
          "This line may be the header or a record. Say which: --header-row %d or --no-header"
              .formatted(firstLine + 1),
          firstLine);
      hasHeader = false;
    }
    List<RawRecord> body = records.subList(hasHeader ? 1 : 0, records.size());
    return new TableShape(
        reading.dialect(),
        firstLine,
        hasHeader,
        hasHeader ? names(records) : indexes(records),
        quoting(body),
        DecimalMark.of(body, reading.dialect().separator()),
        reading.isRegular());
  }

  /** The best reading of a sample. Where none has several columns, one that has a single column. */
  TrialReading read(List<String> sample, String fileName) {
    var hint = EXCEL_HINT.matcher(sample.isEmpty() ? "" : sample.getFirst());
    if (separator != null || hint.matches()) {
      return read(new CsvDialect(separator == null ? hint.group(1) : separator, false), sample);
    }
    var readings = new ArrayList<TrialReading>();
    for (String candidate : SEPARATORS) {
      if (sample.stream().anyMatch(line -> line.contains(candidate))) {
        readings.add(read(new CsvDialect(candidate, false), sample));
      }
    }
    String named = separatorOf(fileName);
    readings.removeIf(reading -> reading.fit() == 0);
    readings.sort(
        Comparator.comparingDouble(TrialReading::fit)
            .thenComparingInt(reading -> likelihood(reading, named))
            .thenComparingInt(TrialReading::width)
            .reversed());
    if (readings.isEmpty()) {
      return singleColumn(sample, fileName);
    }
    TrialReading best = readings.getFirst();
    if (readings.size() > 1 && isAsGood(readings.get(1), best, named)) {
      doubt(
          "The cells may be parted by %s or by %s. Say which with -F"
              .formatted(best.dialect().describe(), readings.get(1).dialect().describe()),
          best.firstLine(0));
    }
    return best;
  }

  private TrialReading read(CsvDialect dialect, List<String> sample) {
    return new TrialReading(dialect, sample, start(sample), headerLine == DETECT);
  }

  /** Unless the name says which, takes a separator that is in no line: a stray one is then text. */
  private TrialReading singleColumn(List<String> sample, String fileName) {
    String named = separatorOf(fileName);
    for (String candidate : List.of(named, "\t", ";")) {
      var reading =
          new TrialReading(new CsvDialect(candidate, false), sample, start(sample), false);
      if (isNameOfATable(fileName)
          || reading.records().stream().allMatch(record -> record.size() == 1)) {
        return reading;
      }
    }
    return new TrialReading(new CsvDialect(named, false), sample, start(sample), false);
  }

  /** Whether the first line tells Excel the separator. */
  static boolean hasHint(List<String> sample) {
    return !sample.isEmpty() && EXCEL_HINT.matcher(sample.getFirst()).matches();
  }

  private int start(List<String> sample) {
    return headerLine > 0 ? headerLine - 1 : hasHint(sample) ? 1 : 0;
  }

  private void doubt(String question, int line) {
    if (refusesDoubt) {
      throw new BadRecord(question, line);
    }
  }

  private static boolean isAsGood(TrialReading other, TrialReading best, String named) {
    return other.fit() == best.fit()
        && !best.dialect().separator().equals("\t")
        && likelihood(other, named) == likelihood(best, named)
        && 2 * (other.width() - 1) > best.width() - 1;
  }

  /** Ranks separators that fit equally. Commas within numbers or before blanks are mere text. */
  private static int likelihood(TrialReading reading, String named) {
    String separator = reading.dialect().separator();
    if (separator.equals(",")) {
      return reading.records().stream().anyMatch(r -> BARE_COMMA.matcher(r.text()).find()) ? 1 : 0;
    }
    return separator.equals(named) ? 2 : 1;
  }

  private static String separatorOf(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".tsv") || name.endsWith(".tab")
        ? "\t"
        : name.endsWith(".psv") ? "|" : ",";
  }

  private static boolean isPadded(TrialReading reading) {
    if (reading.width() < 2) {
      return false;
    }
    RawRecord first = reading.records().getFirst();
    return IntStream.range(1, first.size())
        .allMatch(i -> first.text().startsWith(" ", first.start(i)));
  }

  /** Columns at the end that have neither a name nor a value are left out. */
  private static List<String> names(List<RawRecord> records) {
    RawRecord header = records.getFirst();
    int width =
        Math.min(header.size(), records.stream().mapToInt(RawRecord::filledSize).max().orElse(0));
    var names = new LinkedHashSet<String>();
    for (int i = 0; i < width; i++) {
      String name = header.value(i).isBlank() ? String.valueOf(i) : header.value(i).strip();
      String unique = name;
      for (int copy = 2; !names.add(unique); copy++) {
        unique = name + "_" + copy;
      }
    }
    return List.copyOf(names);
  }

  private static List<String> indexes(List<RawRecord> records) {
    int width = records.stream().mapToInt(RawRecord::size).max().orElse(0);
    return IntStream.range(0, width).mapToObj(String::valueOf).toList();
  }

  private static Quoting quoting(List<RawRecord> records) {
    boolean anyNeedless = false;
    boolean anyBareNumber = false;
    for (RawRecord record : records) {
      for (int i = 0; i < record.size(); i++) {
        anyNeedless |= record.isQuotedNeedlessly(i);
        if (!record.isQuoted(i) && !record.value(i).isEmpty()) {
          if (!DecimalMark.isNumber(record.value(i))) {
            return Quoting.WHERE_NEEDED;
          }
          anyBareNumber = true;
        }
      }
    }
    return !anyNeedless
        ? Quoting.WHERE_NEEDED
        : anyBareNumber ? Quoting.ALL_BUT_NUMBERS : Quoting.ALL;
  }
}
