package dev.jted.edit.code;

import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.highlight.Context;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Span;
import dev.jted.text.Text;
import java.util.Arrays;
import java.util.List;

/**
 * A line as the rules for blocks see it.
 *
 * @param code what follows the indentation, with comments as blanks and strings as underscores, and
 *     no blanks at either end
 * @param codeStart the index in the line at which that starts
 * @param startsInside whether a string or a comment runs into it from the line above
 */
public record CodeLine(
    int number, String indent, String code, int codeStart, boolean startsInside) {
  /** Regular expressions see no more of a line than this many bytes at its end. */
  private static final int LONGEST = 2000;

  /**
   * The part of a line before an offset. Where its syntax is not known, all of it counts as code.
   */
  static CodeLine before(State state, long end) {
    Text text = state.text();
    int number = text.lineOf(end);
    long start = text.lineStart(number);
    String indent = text.string(start, Math.min(end, Indentation.end(text, number)));
    if (end - start > LONGEST) {
      return new CodeLine(
          number, indent, text.string(text.snap(end - 1), end), indent.length(), false);
    }
    char[] masked = text.string(start, end).toCharArray();
    boolean mayStartInside = false;
    for (Span span : state.syntax().knownSpans(number).orElse(List.of())) {
      boolean isString = span.kind() == Kind.STRING || span.kind() == Kind.REGEX;
      if ((isString || span.kind() == Kind.COMMENT) && span.start() < masked.length) {
        Arrays.fill(
            masked, span.start(), Math.min(span.end(), masked.length), isString ? '_' : ' ');
        mayStartInside |= span.start() <= indent.length();
      }
    }
    String line = new String(masked).stripTrailing();
    String code = line.stripLeading();
    return new CodeLine(
        number,
        indent,
        code,
        line.length() - code.length(),
        mayStartInside && !isInCode(state, start));
  }

  public static CodeLine of(State state, int number) {
    return before(state, state.text().lineEnd(number));
  }

  /** Whether a cursor is outside strings and comments, or not known to be inside. */
  static boolean isInCode(State state, long offset) {
    return kindAt(state, offset) == Context.Kind.CODE;
  }

  static Context.Kind kindAt(State state, long offset) {
    return state.syntax().contextAt(offset).map(Context::kind).orElse(Context.Kind.CODE);
  }
}
