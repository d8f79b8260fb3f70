package dev.jted.edit;

import dev.jted.edit.Edit.Local;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.text.TextBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Edits of whole lines. Contents move and line ends stay where they are, so a file keeps its mix of
 * line ends and its missing final newline.
 */
public final class LineEdits {
  private LineEdits() {}

  /** Copies each selection after itself; with bare cursors, copies their lines below. */
  public static Edit duplicate(State state) {
    Text text = state.text();
    if (!state.selection().isEmpty()) {
      return Edit.atEachCursor(
          state,
          range ->
              new Local(
                  new Change(range.to(), range.to(), text.slice(range.from(), range.to())),
                  range.anchor() - range.from(),
                  range.head() - range.from()));
    }
    Text newline = Text.of(state.conventions().newline());
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      long start = block.start(text);
      changes.add(new Change(start, start, text.slice(start, block.end(text)).concat(newline)));
    }
    return Edit.following(state, changes);
  }

  public static Edit delete(State state) {
    Text text = state.text();
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      boolean isTail = block.last() == text.lineCount() - 1 && block.first() > 0;
      long from = isTail ? text.lineEnd(block.first() - 1) : block.start(text);
      changes.add(Change.delete(from, block.next(text)));
    }
    return Edit.following(state, changes);
  }

  /** Joins the selected lines, or a line with the next, leaving one space between contents. */
  public static Edit join(State state) {
    Text text = state.text();
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(text, state.selection())) {
      int last = Math.min(Math.max(block.last(), block.first() + 1), text.lastLine());
      boolean endsInContent = false;
      for (int line = block.first(); line < last; line++) {
        long end = text.lineEnd(line);
        if (!Indentation.isBlank(text, line)) {
          endsInContent = text.byteAt(end - 1) != ' ';
        }
        boolean spaced = endsInContent && !Indentation.isBlank(text, line + 1);
        changes.add(Change.replace(end, Indentation.end(text, line + 1), spaced ? " " : ""));
      }
    }
    return Edit.following(state, changes);
  }

  /** Sorts the selected lines, or all lines if nothing is selected. */
  public static Edit sort(State state) {
    Text text = state.text();
    List<Block> blocks =
        state.selection().isEmpty()
            ? List.of(new Block(0, text.lastLine()))
            : Block.of(text, state.selection());
    var changes = new ArrayList<Change>();
    for (Block block : blocks) {
      List<String> sorted =
          IntStream.rangeClosed(block.first(), block.last()).mapToObj(text::line).sorted().toList();
      changes.add(rewrite(text, block, index -> Text.of(sorted.get(index))).trimmed(text));
    }
    return new Edit(ChangeSet.of(changes), state.selection());
  }

  /** Gives each line of a block new content, by its index in the block. */
  static Change rewrite(Text text, Block block, IntFunction<Text> contents) {
    var out = new TextBuilder();
    for (int line = block.first(); line <= block.last(); line++) {
      out.append(contents.apply(line - block.first()));
      out.append(text, text.lineEnd(line), text.lineStart(line + 1));
    }
    return new Change(block.start(text), block.next(text), out.build());
  }
}
