package dev.jted.edit.code;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Columns;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the keys that write do: characters, pairs, Enter, Tab and Backspace. */
public final class Typing {
  /** The result of typing: the edit, and the pairs that are open after it. */
  public record Typed(Edit edit, AddedPairs added) {}

  /** The length of a doc comment's mark with the space after it. */
  private static final int DOC_MARGIN = "/// ".length();

  private Typing() {}

  public static Typed type(State state, String typed, AddedPairs added) {
    var opened = new ArrayList<Long>();
    Edit edit =
        Edit.atEachCursor(
            state,
            range ->
                range.isEmpty()
                    ? atCursor(state, range.head(), typed, added, opened)
                    : overSelection(state, range, typed));
    var insides = new ArrayList<Range>();
    for (long cursor : opened) {
      insides.add(Range.at(edit.changes().map(cursor, ChangeSet.Bias.AFTER) - 1));
    }
    return new Typed(edit, added.map(edit.changes()).with(insides));
  }

  /** Notes the cursor in {@code opened} if a closer is added after it. */
  private static Local atCursor(
      State state, long cursor, String typed, AddedPairs added, List<Long> opened) {
    boolean mayPair = mayPair(state, typed);
    Local over = mayPair ? Pairs.typeOver(state, cursor, typed.charAt(0), added) : null;
    if (over != null) {
      return over;
    }
    Local plain =
        Objects.requireNonNullElse(
            LiningUp.type(state, cursor, typed), Local.replacing(Range.at(cursor), typed));
    String closer = mayPair ? Pairs.closerFor(state, cursor, typed.charAt(0)) : "";
    if (closer.isEmpty()) {
      return plain;
    }
    opened.add(cursor);
    Change change = plain.change();
    return Local.at(
        new Change(change.from(), change.to(), change.insert().concat(Text.of(closer))),
        plain.head());
  }

  private static Local overSelection(State state, Range range, String typed) {
    Local wrapped = mayPair(state, typed) ? Pairs.wrap(state.text(), range, typed.charAt(0)) : null;
    return wrapped != null ? wrapped : Local.replacing(range, typed);
  }

  private static boolean mayPair(State state, String typed) {
    return typed.length() == 1 && state.conventions().closesPairs();
  }

  /** Breaks the line, and indents the new one or carries on its comment or list. */
  public static Edit newline(State state) {
    return Numbering.after(
        state, Edit.atEachCursor(state, range -> new LineBreak(state, range).make()));
  }

  /**
   * Indents selected lines, an item of a list or an empty line; else types up to the next level.
   */
  public static Edit tab(State state) {
    for (Range range : state.selection().ranges()) {
      if (range.to() > state.lineEndAt(range.from())) {
        return Indenting.indent(state);
      }
    }
    Edit edit =
        Edit.atEachCursor(
            state,
            range ->
                ListItems.nest(state, range.from())
                    .filter(_ -> range.isEmpty())
                    .orElseGet(() -> Local.replacing(range, blanksAt(state, range.from()))));
    return Numbering.after(state, edit);
  }

  private static String blanksAt(State state, long cursor) {
    Text text = state.text();
    Conventions conventions = state.conventions();
    if (state.lineStartAt(cursor) == state.lineEndAt(cursor)) {
      String indent = AutoIndent.ofEmptyLine(state, text.lineOf(cursor));
      return indent.isEmpty() ? conventions.indent() : indent;
    } else if (conventions.usesTabs()) {
      return "\t";
    }
    long column = Columns.of(text, cursor, conventions.tabWidth());
    int width = conventions.indentWidth();
    return " ".repeat(width - (int) (column % width));
  }

  /**
   * Deletes the selection, an empty pair, a level of spaces, a doc comment's mark, or a character.
   */
  public static Edit backspace(State state) {
    return Edit.atEachCursor(
        state, range -> Local.replacing(range.isEmpty() ? behind(state, range.head()) : range, ""));
  }

  private static Range behind(State state, long cursor) {
    Text text = state.text();
    Conventions conventions = state.conventions();
    if (conventions.closesPairs() && Pairs.isInEmptyPair(state, cursor)) {
      return new Range(cursor - 1, cursor + 1);
    }
    long depth = cursor - state.lineStartAt(cursor);
    long content = Indentation.end(text, text.lineOf(cursor));
    if (cursor - content == DOC_MARGIN
        && cursor == state.lineEndAt(cursor)
        && !Margins.docMark(state.syntax().language(), text.string(content, cursor)).isEmpty()
        && text.byteAt(cursor - 1) == ' ') {
      return new Range(content, cursor);
    }
    if (depth > 0 && cursor <= content && !text.string(cursor - depth, cursor).contains("\t")) {
      // Lines that are not at whole levels still lead back to the one that they hang from.
      long level = depth - 1 - (depth - 1) % conventions.indent().length();
      int outer = Indentation.enclosing(text, text.lineOf(cursor), depth).length();
      return new Range(cursor - depth + Math.max(level, outer), cursor);
    }
    return new Range(Graphemes.previousTyped(text, cursor), cursor);
  }
}
