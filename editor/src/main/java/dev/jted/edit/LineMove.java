package dev.jted.edit;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** The selected lines change places with their neighbours above or below. */
public final class LineMove {
  private final State state;
  private final List<Change> changes = new ArrayList<>();

  /** How far the lines go, from each key up to the next. */
  private final NavigableMap<Integer, Integer> shifts = new TreeMap<>();

  private LineMove(State state) {
    this.state = state;
  }

  /**
   * A move by one group of lines. Nothing moves if a selection is at that edge of the text.
   *
   * @param groups gives the lines that must stay together with a line, such as a folded block
   */
  public static LineMove of(State state, boolean up, IntFunction<Block> groups) {
    var move = new LineMove(state);
    int lastLine = state.text().lastLine();
    List<Block> blocks = selected(state, groups);
    if (blocks.getLast().last() + (up ? 0 : 1) > lastLine
        || (up && blocks.getFirst().first() == 0)) {
      return move;
    }
    for (Block block : blocks) {
      if (up) {
        move.swap(groups.apply(block.first() - 1).first(), block.first(), block.last());
      } else {
        int below = block.last() + 1;
        move.swap(block.first(), below, Math.min(lastLine, groups.apply(below).last()));
      }
    }
    return move;
  }

  public Edit edit() {
    var set = ChangeSet.of(changes);
    Text after = set.apply(state.text());
    return new Edit(set, state.selection().transform(range -> follow(range, after)));
  }

  /** How many lines down a line goes. */
  public int shiftOf(int line) {
    Map.Entry<Integer, Integer> entry = shifts.floorEntry(line);
    return entry == null ? 0 : entry.getValue();
  }

  private static List<Block> selected(State state, IntFunction<Block> groups) {
    var blocks = new ArrayList<Block>();
    for (Block block : Block.of(state)) {
      int first = groups.apply(block.first()).first();
      if (!blocks.isEmpty() && first <= blocks.getLast().last() + 1) {
        first = blocks.removeLast().first();
      }
      blocks.add(new Block(first, groups.apply(block.last()).last()));
    }
    return blocks;
  }

  /** Puts the lines from {@code middle} to {@code last} before those from {@code first}. */
  private void swap(int first, int middle, int last) {
    Text text = state.text();
    var both = new Block(first, last);
    changes.add(
        LineEdits.rewrite(
            text,
            both,
            index -> {
              int line = first + (index + middle - first) % both.size();
              return text.slice(text.lineStart(line), text.lineEnd(line));
            }));
    shifts.put(first, last + 1 - middle);
    shifts.put(middle, first - middle);
    shifts.put(last + 1, 0);
  }

  /** Both ends go as far as the first line, because a range may end at the start of a neighbour. */
  private Range follow(Range range, Text after) {
    int shift = shiftOf(state.text().lineOf(range.from()));
    return new Range(follow(range.anchor(), shift, after), follow(range.head(), shift, after));
  }

  private long follow(long offset, int shift, Text after) {
    long start = after.lineStart(state.text().lineOf(offset) + shift);
    return Math.min(after.length(), start + offset - state.lineStartAt(offset));
  }
}
