package dev.jted.edit;

import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Whole lines, from {@code first} to {@code last} inclusive. */
public record Block(int first, int last) {
  /** The lines that a range touches. One that it ends at the very start of is not among them. */
  public static Block of(Text text, Range range) {
    return new Block(
        text.lineOf(range.from()), text.lineOf(Math.max(range.from(), range.to() - 1)));
  }

  /** The lines that a selection touches, in order, with neighbouring lines in one block. */
  public static List<Block> of(Text text, Selection selection) {
    return of(text, selection, line -> line);
  }

  /** The same, with each folded line standing for its whole block. */
  public static List<Block> of(State state) {
    return of(state.text(), state.selection(), state.foldEnd());
  }

  private static List<Block> of(Text text, Selection selection, IntUnaryOperator foldEnd) {
    var blocks = new ArrayList<Block>();
    for (Range range : selection.ranges()) {
      Block block = of(text, range);
      boolean joins = !blocks.isEmpty() && block.first <= blocks.getLast().last + 1;
      Block above = joins ? blocks.removeLast() : block;
      blocks.add(new Block(above.first, Math.max(above.last, foldEnd.applyAsInt(block.last))));
    }
    return blocks;
  }

  public int size() {
    return last - first + 1;
  }

  long start(Text text) {
    return text.lineStart(first);
  }

  /** Where the last line's content stops. */
  long end(Text text) {
    return text.lineEnd(last);
  }

  /** Where the line after the block starts. */
  long next(Text text) {
    return text.lineStart(last + 1);
  }
}
