package dev.jted.edit.code;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.text.Change;
import dev.jted.text.Columns;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the keys that write do: characters, pairs, Enter, Tab and Backspace. */
public final class Typing {
  private static final String OPENERS = "([{\"'`";
  private static final String CLOSERS = ")]}\"'`";

  /** A pair is closed only before one of these, where it cannot be the start of a wrapping. */
  private static final String CLOSE_BEFORE = " \t\r\n)]},;:";

  private Typing() {}

  public static Edit type(State state, String typed) {
    Text insert = Text.of(typed);
    boolean mayPair = typed.length() == 1 && state.conventions().closesPairs();
    return Edit.atEachCursor(
        state,
        range -> {
          Local special = mayPair ? pair(state.text(), range, typed.charAt(0)) : null;
          if (special == null && typed.equals("}")) {
            special = closeBlock(state, range);
          }
          return special != null ? special : Local.of(new Change(range.from(), range.to(), insert));
        });
  }

  /** Breaks the line and keeps its indentation, one level deeper after an opening bracket. */
  public static Edit newline(State state) {
    Text text = state.text();
    return Edit.atEachCursor(
        state,
        range -> {
          int line = text.lineOf(range.from());
          long indentEnd = Math.min(range.from(), Indentation.end(text, line));
          String outer =
              state.conventions().newline() + text.string(text.lineStart(line), indentEnd);
          int before = text.byteAt(range.from() - 1);
          if (range.isEmpty() && indentEnd == text.lineEnd(line)) {
            // The indentation moves down with the cursor, and leaves no blanks behind.
            return Local.replacing(new Range(text.lineStart(line), indentEnd), outer);
          }
          if (!Brackets.isOpening(before)) {
            return Local.replacing(range, outer);
          }
          String inner = outer + state.conventions().indent();
          String inserted = isPair(before, text.byteAt(range.to())) ? inner + outer : inner;
          return Local.at(Change.replace(range.from(), range.to(), inserted), inner.length());
        });
  }

  /** Indents selected lines; otherwise types a tab, or spaces up to the next level. */
  public static Edit tab(State state) {
    for (Range range : state.selection().ranges()) {
      if (range.to() > state.lineEndAt(range.from())) {
        return Indenting.indent(state);
      }
    }
    Conventions conventions = state.conventions();
    return Edit.atEachCursor(
        state,
        range -> {
          if (!conventions.tabIndents() || conventions.indent().equals("\t")) {
            return Local.replacing(range, "\t");
          }
          long column = Columns.of(state.text(), range.from(), conventions.tabWidth());
          int width = conventions.indentWidth();
          return Local.replacing(range, " ".repeat(width - (int) (column % width)));
        });
  }

  /** Deletes the selection, an empty pair, a level of the spaces that Tab types, or a grapheme. */
  public static Edit backspace(State state) {
    return Edit.atEachCursor(
        state, range -> Local.replacing(range.isEmpty() ? behind(state, range.head()) : range, ""));
  }

  private static Range behind(State state, long cursor) {
    Text text = state.text();
    Conventions conventions = state.conventions();
    if (conventions.closesPairs() && isPair(text.byteAt(cursor - 1), text.byteAt(cursor))) {
      return new Range(cursor - 1, cursor + 1);
    }
    long depth = cursor - state.lineStartAt(cursor);
    if (conventions.tabIndents()
        && depth > 0
        && cursor <= Indentation.end(text, text.lineOf(cursor))
        && !text.string(cursor - depth, cursor).contains("\t")) {
      return new Range(cursor - 1 - (depth - 1) % conventions.indent().length(), cursor);
    }
    return new Range(Graphemes.previous(text, cursor), cursor);
  }

  /** Wraps a selection, types over a closer, or closes an opener; null if none applies. */
  private static @Nullable Local pair(Text text, Range range, char typed) {
    long at = range.from();
    int kind = OPENERS.indexOf(typed);
    if (range.isEmpty()
        && CLOSERS.indexOf(typed) >= 0
        && text.byteAt(at) == typed
        && text.byteAt(at - 1) != '\\') {
      return Local.at(Change.insert(at, ""), 1);
    }
    if (kind < 0 || (range.isEmpty() && !wantsCloser(text, at, typed))) {
      return null;
    }
    Text wrapped =
        new TextBuilder()
            .append(String.valueOf(typed))
            .append(text, at, range.to())
            .append(String.valueOf(CLOSERS.charAt(kind)))
            .build();
    return new Local(
        new Change(at, range.to(), wrapped), range.anchor() - at + 1, range.head() - at + 1);
  }

  private static boolean wantsCloser(Text text, long at, char typed) {
    int before = text.byteAt(at - 1);
    int after = text.byteAt(at);
    if (before == '\\' || (after >= 0 && CLOSE_BEFORE.indexOf(after) < 0)) {
      return false;
    }
    return Brackets.isOpening(typed)
        || !(Words.isWordBefore(text, at) || before == typed || isQuoteOpen(text, at, typed));
  }

  private static boolean isQuoteOpen(Text text, long at, char quote) {
    long from = Math.max(text.lineStart(text.lineOf(at)), at - Columns.LONG_LINE);
    boolean open = false;
    for (byte b : text.bytes(from, at)) {
      open ^= b == quote;
    }
    return open;
  }

  /** Lines a brace that is first on its line up with the line that opened the block. */
  private static @Nullable Local closeBlock(State state, Range range) {
    Text text = state.text();
    int line = text.lineOf(range.head());
    if (!range.isEmpty() || range.head() != Indentation.end(text, line)) {
      return null;
    }
    OptionalLong opener = Brackets.enclosingBrace(text, range.head());
    if (opener.isEmpty()) {
      return null;
    }
    String indent = Indentation.of(text, text.lineOf(opener.getAsLong()));
    long start = text.lineStart(line);
    return start + indent.length() < range.head()
        ? Local.replacing(new Range(start, range.head()), indent + "}")
        : null;
  }

  private static boolean isPair(int opener, int closer) {
    int kind = OPENERS.indexOf(opener);
    return kind >= 0 && CLOSERS.charAt(kind) == closer;
  }
}
