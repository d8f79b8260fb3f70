package dev.jted.edit.code;

import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.highlight.Context;
import dev.jted.highlight.Language;
import dev.jted.text.Change;
import dev.jted.text.Columns;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Closing brackets and quotes as they are opened, by the language and the context at the cursor.
 */
final class Pairs {
  private static final String OPENERS = "([{\"'`";
  private static final String CLOSERS = ")]}\"'`";

  /** A pair is closed only before one of these, where it cannot be the start of a wrapping. */
  private static final String CLOSE_BEFORE = " \t\r\n)]},;:>";

  /** How many blanks may lie between the cursor and a closer on a line below. */
  private static final int REACH = 200;

  private Pairs() {}

  /**
   * Steps over a closer that the editor added; null if there is none. Enter may have pushed it to
   * the next line, and an empty line before it then goes.
   */
  static @Nullable Local typeOver(State state, long cursor, char typed, AddedPairs added) {
    Text text = state.text();
    int line = text.lineOf(cursor);
    if (CLOSERS.indexOf(typed) < 0 || text.byteAt(cursor - 1) == '\\') {
      return null;
    } else if (text.byteAt(cursor) == typed && added.hasCloserAt(cursor)) {
      return Local.at(Change.insert(cursor, ""), 1);
    } else if (line + 1 == text.lineCount() || !Indentation.isBlank(text, line)) {
      return null;
    }
    long closer = Indentation.end(text, line + 1);
    return text.byteAt(closer) == typed && added.hasCloserAt(closer) && closer - cursor < REACH
        ? Local.at(
            Change.delete(text.lineStart(line), text.lineStart(line + 1)),
            closer + 1 - text.lineStart(line + 1))
        : null;
  }

  /** Puts a pair round a selection, in any language; null if no opener was typed. */
  static @Nullable Local wrap(Text text, Range range, char typed) {
    if (OPENERS.indexOf(typed) < 0) {
      return null;
    }
    long at = range.from();
    Text wrapped =
        new TextBuilder()
            .append(String.valueOf(typed))
            .append(text, at, range.to())
            .append(closerOf(typed))
            .build();
    return new Local(
        new Change(at, range.to(), wrapped), range.anchor() - at + 1, range.head() - at + 1);
  }

  /** The closer to add after what is typed at a cursor, or nothing. */
  static String closerFor(State state, long cursor, char typed) {
    Text text = state.text();
    int before = text.byteAt(cursor - 1);
    int after = text.byteAt(cursor);
    if (OPENERS.indexOf(typed) < 0
        || before == '\\'
        || (after >= 0 && CLOSE_BEFORE.indexOf(after) < 0)) {
      return "";
    }
    Optional<Context> context = state.syntax().contextAt(cursor);
    Language language = context.map(Context::language).orElse(state.syntax().language());
    boolean isQuote = closerOf(typed).charAt(0) == typed;
    boolean isInCode =
        context.isPresent()
            ? context.get().kind() == Context.Kind.CODE
            : !(isQuote && isQuoteOpen(state, cursor, typed));
    boolean endsSomething = isQuote && (Words.isWordBefore(text, cursor) || before == typed);
    return isInCode && !endsSomething && isPair(language, typed) ? closerOf(typed) : "";
  }

  /** Whether a cursor stands between the two halves of one of the language's pairs. */
  static boolean isInEmptyPair(State state, long cursor) {
    int kind = OPENERS.indexOf(state.text().byteAt(cursor - 1));
    return kind >= 0
        && state.text().byteAt(cursor) == CLOSERS.charAt(kind)
        && isPair(state.syntax().languageAt(cursor), OPENERS.charAt(kind))
        && CodeLine.isInCode(state, cursor - 1);
  }

  private static boolean isPair(Language language, char opener) {
    return language.pairs().contains(opener + closerOf(opener))
        || language.quotes().contains(String.valueOf(opener));
  }

  private static String closerOf(char opener) {
    return String.valueOf(CLOSERS.charAt(OPENERS.indexOf(opener)));
  }

  private static boolean isQuoteOpen(State state, long cursor, char quote) {
    boolean open = false;
    for (byte b :
        state
            .text()
            .bytes(Math.max(state.lineStartAt(cursor), cursor - Columns.LONG_LINE), cursor)) {
      open ^= b == quote;
    }
    return open;
  }
}
