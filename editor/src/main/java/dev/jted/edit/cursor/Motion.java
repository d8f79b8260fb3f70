package dev.jted.edit.cursor;

import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.function.BiFunction;

/** A way to move a cursor. Moving, selecting and deleting are all made from these. */
public final class Motion {
  public static final Motion LEFT = to(Graphemes::previous);
  public static final Motion RIGHT = to(Graphemes::next);
  public static final Motion WORD_LEFT = to(Words::previousStop);
  public static final Motion WORD_RIGHT = to(Words::nextStop);
  public static final Motion LINE_START = to((text, head) -> text.lineStart(text.lineOf(head)));
  public static final Motion LINE_END = to((text, head) -> text.lineEnd(text.lineOf(head)));
  public static final Motion TEXT_START = to((_, _) -> 0L);
  public static final Motion TEXT_END = to((text, _) -> text.length());

  /** To the first character that is not blank, or from there to the start of the line. */
  public static final Motion SMART_HOME =
      to(
          (text, head) -> {
            int line = text.lineOf(head);
            long content = Indentation.end(text, line);
            return head == content ? text.lineStart(line) : content;
          });

  private final BiFunction<Text, Range, Range> step;

  private Motion(BiFunction<Text, Range, Range> step) {
    this.step = step;
  }

  /** Up or down by screen rows, aiming for the column at which vertical movement began. */
  public static Motion byRows(Rows.Shape shape, int count) {
    return new Motion(
        (text, range) -> {
          var rows = new Rows(text, shape);
          Row row = rows.at(range.head());
          long goal = range.goal() == Range.NO_GOAL ? rows.x(row, range.head()) : range.goal();
          Row target = rows.stepToText(row, count);
          long offset =
              target.start() != row.start()
                  ? rows.offsetAt(target, goal)
                  : count < 0 ? 0 : row.end();
          return new Range(offset, offset, goal);
        });
  }

  private static Motion to(BiFunction<Text, Long, Long> target) {
    return new Motion((text, range) -> Range.at(target.apply(text, range.head())));
  }

  /** The bare cursor that a range's head becomes. */
  Range from(Text text, Range range) {
    return step.apply(text, range);
  }

  /** Moves every cursor. A step left or right out of a selection lands on its edge. */
  public Selection move(State state) {
    return state
        .selection()
        .transform(
            range -> {
              if (!range.isEmpty() && (equals(LEFT) || equals(RIGHT))) {
                return Range.at(equals(LEFT) ? range.from() : range.to());
              }
              return from(state.text(), range);
            });
  }

  /** Moves every head and keeps the anchors. */
  public Selection extend(State state) {
    return state
        .selection()
        .transform(
            range -> {
              Range moved = from(state.text(), range);
              return new Range(range.anchor(), moved.head(), moved.goal());
            });
  }

  /** Deletes what is selected, or else what the motion passes over. */
  public Edit delete(State state) {
    return Edit.atEachCursor(
        state,
        range -> {
          Range span =
              range.isEmpty() ? new Range(range.head(), from(state.text(), range).head()) : range;
          return Edit.Local.replacing(span, "");
        });
  }
}
