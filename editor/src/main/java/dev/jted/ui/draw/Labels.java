package dev.jted.ui.draw;

import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.highlight.Span;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.text.Graphemes;
import dev.jted.text.Text;
import dev.jted.ui.theme.Theme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Truncates, wraps and draws strings that are not being edited. */
public final class Labels {
  private Labels() {}

  /** The end of a string that fits a width, as a path is best shortened. */
  public static String tail(String string, int width) {
    int excess = Cells.width(string) - width;
    if (excess <= 0) {
      return string;
    }
    int start = 0;
    for (int dropped = 0; dropped <= excess && start < string.length(); ) {
      int end = Graphemes.next(string, start);
      dropped += Cells.width(string, start, end);
      start = end;
    }
    return "…" + string.substring(start);
  }

  /** The start of a string that fits a width. */
  public static String head(String string, int width) {
    return Cells.width(string) <= width ? string : wrap(string, width - 1, 1).getFirst() + "…";
  }

  /** The string as at most {@code most} rows of a width, broken at blanks and line ends. */
  public static List<String> wrap(String string, int width, int most) {
    Text text = Text.of(string.replace("\t", "    "));
    var rows = new Rows(text, new Rows.Shape(1, Math.max(1, width)));
    var wrapped = new ArrayList<String>();
    for (Row row = rows.at(0); wrapped.size() < most; row = rows.step(row, 1)) {
      wrapped.add(text.string(row.start(), row.end()));
      if (rows.isFinal(row)) {
        break;
      }
    }
    return wrapped;
  }

  /** "1 file", "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** "a moment ago", "5 minutes ago". */
  public static String ago(long epochMillis) {
    Duration age = Duration.ofMillis(System.currentTimeMillis() - epochMillis);
    if (age.toMinutes() < 1) {
      return "a moment ago";
    }
    return (age.toHours() < 1
            ? count(age.toMinutes(), "minute")
            : age.toDays() < 1 ? count(age.toHours(), "hour") : count(age.toDays(), "day"))
        + " ago";
  }

  /** The longest common prefix of some strings. */
  public static String commonStart(List<String> strings) {
    Text common = Text.of(strings.getFirst());
    for (String string : strings) {
      common = common.slice(0, common.snap(common.commonPrefix(Text.of(string))));
    }
    return common.toString();
  }

  public static void drawRight(Canvas canvas, int y, String string, Style style) {
    canvas.text(canvas.width() - Cells.width(string) - 1, y, string, style);
  }

  /** Draws a string with a style for each index, and tabs as blanks. Returns the next x. */
  public static int drawStyled(
      Canvas canvas, int x, int y, String string, IntFunction<Style> styles) {
    int at = x;
    for (int start = 0, end; start < string.length() && at < canvas.width(); start = end) {
      Style style = styles.apply(start);
      end = Graphemes.next(string, start);
      while (end < string.length()
          && end - start < canvas.width()
          && styles.apply(end).equals(style)) {
        end = Graphemes.next(string, end);
      }
      at = canvas.text(at, y, string.substring(start, end).replace("\t", "  "), style);
    }
    return at;
  }

  /** The styles of a line's spans on a ground, for {@link #drawStyled}. */
  public static IntFunction<Style> coloured(List<Span> spans, Theme theme, Style ground) {
    return index -> {
      for (Span span : spans) {
        if (span.start() <= index && index < span.end()) {
          return theme.of(span.kind()).over(ground);
        }
      }
      return ground;
    };
  }

  /** The x at which to start a string so that its marks show within a width, or else the first. */
  public static int shiftToShow(String string, BitSet marked, int width) {
    int before = widthUpTo(string, marked.nextSetBit(0));
    int through = widthUpTo(string, marked.length());
    if (through <= width) {
      return 0;
    }
    int lead = Math.max(1, Math.min(width / 4, width - (through - before)));
    return Math.min(0, Math.max(lead - before, width - widthUpTo(string, string.length())));
  }

  /** The cells that {@link #drawStyled} takes up to an index. */
  public static int widthUpTo(String string, int index) {
    return Cells.width(
        string.substring(0, Math.clamp(index, 0, string.length())).replace("\t", "  "));
  }
}
