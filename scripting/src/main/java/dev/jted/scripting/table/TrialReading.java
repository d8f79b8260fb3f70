package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.LinesAhead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;

/** A sample as it reads with one separator: where the table starts, and how well the rest fits. */
final class TrialReading {
  private static final int MOST_TITLES = 30;
  private static final Pattern DATE = Pattern.compile(" *\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*");

  /** A record of the sample, and whether an empty row comes right before it. */
  private record Sampled(int line, RawRecord record, boolean followsAGap) {}

  private final CsvDialect dialect;
  private final List<Sampled> sampled = new ArrayList<>();
  private final int first;
  private int unreadable;

  /**
   * Reads the lines from {@code from} on.
   *
   * @param findsTitles whether the table may start further down
   */
  TrialReading(CsvDialect dialect, List<String> lines, int from, boolean findsTitles) {
    this.dialect = dialect;
    boolean followsAGap = false;
    for (int at = from, count; at < lines.size(); at += count) {
      count = dialect.linesOfRecord(LinesAhead.of(lines, at));
      String text = String.join("\n", lines.subList(at, at + count));
      boolean isEmpty = dialect.isEmptyRow(text);
      try {
        if (!isEmpty) {
          sampled.add(new Sampled(at, dialect.read(text), followsAGap));
        }
      } catch (BadRecord e) {
        unreadable++;
      }
      followsAGap = isEmpty;
    }
    this.first = findsTitles && !sampled.isEmpty() ? countTitles() : 0;
  }

  CsvDialect dialect() {
    return dialect;
  }

  /** The records from the table's first on, which is the header if there is one. */
  List<RawRecord> records() {
    return sampled.stream().skip(first).map(Sampled::record).toList();
  }

  /** The line on which the table starts, if there is one. */
  int firstLine(int otherwise) {
    return sampled.isEmpty() ? otherwise : sampled.get(first).line;
  }

  /** Whether an empty row parts the table from lines above it. */
  boolean isSetOff() {
    return first > 0 && sampled.get(first).followsAGap;
  }

  int width() {
    return sampled.isEmpty() ? 0 : sampled.get(first).record.size();
  }

  /** The share of the sample that this reading explains; 0 if it sees a single column. */
  double fit() {
    int fitting = sampled.size() - first - misfits();
    int against = misfits() + unreadable;
    if (width() < 2
        || usualWidth() < 2
        || (first > 0 && !isSetOff() && fitting <= first && fitting + against < 3)) {
      return 0;
    }
    // A title costs less than a bad record.
    return fitting / (fitting + against + first / 2.0);
  }

  boolean isRegular() {
    return width() > 1 && misfits() == 0 && sampled.size() - first > Math.max(1, first);
  }

  /** Whether the first record has numbers or dates just where the second has. */
  boolean startsWithData() {
    if (sampled.size() - first < 2) {
      return false;
    }
    RawRecord one = sampled.get(first).record;
    RawRecord two = sampled.get(first + 1).record;
    for (int i = 0; i < one.size(); i++) {
      boolean areFilled = !one.value(i).isBlank() && !two.value(i).isBlank();
      if (areFilled && isFigure(one.value(i)) != isFigure(two.value(i))) {
        return false;
      }
    }
    return !isAllWords(one);
  }

  private int misfits() {
    return (int) records().stream().filter(record -> record.size() != width()).count();
  }

  /**
   * A title is narrower than most records, or is padded to their width with empty cells. What
   * follows it is taken for the header only after an empty row, or if it reads like one.
   */
  private int countTitles() {
    int usual = usualWidth();
    int index = 0;
    while (index < sampled.size() && isTitle(sampled.get(index).record, usual)) {
      index++;
    }
    if (index >= Math.min(sampled.size(), MOST_TITLES)) {
      return 0;
    }
    Sampled header = sampled.get(index);
    boolean isFullHeader = isAllWords(header.record) && !(index == 1 && mayStartWithHeader());
    boolean followsLoneCells = sampled.stream().limit(index).allMatch(s -> s.record.size() == 1);
    if (index > 0 && !header.followsAGap && !isFullHeader && !followsLoneCells) {
      return 0;
    }
    return isAllWords(header.record) ? index : afterDetails(index);
  }

  /** Whether nothing speaks against the first record being the header, above records too long. */
  private boolean mayStartWithHeader() {
    RawRecord top = sampled.getFirst().record;
    return top.size() > 1
        && top.filledSize() == top.size()
        && sampled.stream().allMatch(s -> isAllWords(s.record));
  }

  /** Passes details such as "Exported,2024-01-31" that end in an empty row before a header. */
  private int afterDetails(int index) {
    for (int i = index + 1; i < Math.min(sampled.size() - 1, MOST_TITLES); i++) {
      if (sampled.get(i).followsAGap) {
        RawRecord next = sampled.get(i).record;
        boolean isHeader = next.filledSize() == next.size() && isAllWords(next);
        return isHeader && !isAllWords(sampled.get(i + 1).record) ? i : index;
      }
    }
    return index;
  }

  /** The commonest width. Of two as common, the later one, as titles come first. */
  private int usualWidth() {
    var counts = new HashMap<Integer, Integer>();
    int usual = 0;
    for (Sampled one : sampled) {
      int weight = one.followsAGap ? 2 : 1;
      if (counts.merge(one.record.size(), weight, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = one.record.size();
      }
    }
    return usual;
  }

  private static boolean isTitle(RawRecord record, int usualWidth) {
    long filled = record.values().stream().filter(cell -> !cell.isBlank()).count();
    return record.size() < usualWidth
        || record.text().startsWith("# ")
        || (record.filledSize() < record.size() && filled <= usualWidth / 2);
  }

  private static boolean isAllWords(RawRecord record) {
    return record.values().stream().noneMatch(TrialReading::isFigure);
  }

  private static boolean isFigure(String cell) {
    return DecimalMark.isNumber(cell) || DATE.matcher(cell).matches();
  }
}
