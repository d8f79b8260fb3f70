package dev.jted.edit;

import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.function.IntUnaryOperator;

/**
 * All that an editing function may look at.
 *
 * @param foldEnd gives the last line that a line stands for: the end of its block if it is folded,
 *     else itself
 */
public record State(
    Text text,
    Selection selection,
    Conventions conventions,
    Syntax syntax,
    IntUnaryOperator foldEnd) {
  public State(Text text, Selection selection, Conventions conventions, Syntax syntax) {
    this(text, selection, conventions, syntax, line -> line);
  }

  public long lineStartAt(long offset) {
    return text.lineStart(text.lineOf(offset));
  }

  public long lineEndAt(long offset) {
    return text.lineEnd(text.lineOf(offset));
  }
}
