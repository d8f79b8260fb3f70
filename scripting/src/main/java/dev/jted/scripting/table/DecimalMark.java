package dev.jted.scripting.table;

import dev.jted.scripting.data.BadRecord;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a table writes its numbers: {@code 1,234.5}, or {@code 1.234,5} and {@code 1 234,5}. */
public enum DecimalMark {
  POINT,
  COMMA,
  /** No number in the sample tells. */
  UNKNOWN;

  private static final String BLANKS = " \u00a0\u202f'";
  private static final Pattern WITH_POINT = numbers(",", "\\.");
  private static final Pattern WITH_COMMA = numbers(".", ",");
  private static final Pattern GROUPING = Pattern.compile("[.," + BLANKS + "]");

  /** The mark of the sample's numbers. Where they fit both, the separator is the only hint. */
  static DecimalMark of(List<RawRecord> sample, String separator) {
    int points = 0;
    int commas = 0;
    boolean anyComma = false;
    for (RawRecord record : sample) {
      for (String cell : record.values()) {
        if (isNumber(cell)) {
          points += WITH_COMMA.matcher(cell).matches() ? 0 : 1;
          commas += WITH_POINT.matcher(cell).matches() ? 0 : 1;
          anyComma |= cell.indexOf(',') >= 0;
        }
      }
    }
    if (points != commas) {
      return points > commas ? POINT : COMMA;
    }
    return separator.equals(",") ? POINT : separator.equals(";") && anyComma ? COMMA : UNKNOWN;
  }

  /** Whether a cell is a number, with either mark. */
  public static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && cell.charAt(0) <= '9'
        && (WITH_POINT.matcher(cell).matches() || WITH_COMMA.matcher(cell).matches());
  }

  /** A number as JavaScript reads it; null for a cell that is neither a number nor blank. */
  public @Nullable String toPlain(String cell) {
    if (isPlain(cell) || cell.isBlank()) {
      return cell;
    }
    boolean fitsPoint = WITH_POINT.matcher(cell).matches();
    boolean fitsComma = WITH_COMMA.matcher(cell).matches();
    if (!fitsPoint && !fitsComma) {
      return null;
    }
    if (fitsPoint && fitsComma && this == UNKNOWN && cell.indexOf(',') >= 0) {
      throw new BadRecord(
          "The comma in %s may mark decimals or thousands. Say which, as in +row.x.replace(',', '.')"
              .formatted(cell));
    }
    int mark = cell.indexOf(fitsComma && (!fitsPoint || this == COMMA) ? ',' : '.');
    String whole = GROUPING.matcher(mark < 0 ? cell : cell.substring(0, mark)).replaceAll("");
    return mark < 0 ? whole : whole + "." + cell.substring(mark + 1);
  }

  /** A number of JavaScript's as the table writes it. Any other text stays as it is. */
  public String fromPlain(String number) {
    return this == COMMA && number.indexOf(',') < 0 && WITH_POINT.matcher(number).matches()
        ? number.replace('.', ',')
        : number;
  }

  private boolean isPlain(String cell) {
    boolean allowsPoint = this != COMMA;
    for (int i = cell.length() > 1 && cell.charAt(0) == '-' ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' && allowsPoint) {
        allowsPoint = false;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }

  private static Pattern numbers(String group, String mark) {
    return Pattern.compile(
        " *[-+]?(?:\\d+|[1-9]\\d{0,2}(?:[%s%s]\\d{3}){1,9})(?:%s\\d+)?(?:[eE][-+]?\\d+)? *"
            .formatted(group, BLANKS, mark));
  }
}
