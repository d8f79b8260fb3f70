package dev.jted.edit.code;

import dev.jted.edit.Block;
import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.text.Change;
import dev.jted.text.Text;
import java.util.ArrayList;

/** Moves lines in and out by a level. */
public final class Indenting {
  private Indenting() {}

  public static Edit indent(State state) {
    Text text = state.text();
    Text level = Text.of(state.conventions().indent());
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      for (int line = block.first(); line <= block.last(); line++) {
        long start = text.lineStart(line);
        if (block.size() == 1 || start < text.lineEnd(line)) {
          changes.add(new Change(start, start, level));
        }
      }
    }
    return Edit.following(state, changes);
  }

  public static Edit outdent(State state) {
    Text text = state.text();
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      for (int line = block.first(); line <= block.last(); line++) {
        long start = text.lineStart(line);
        long end = start;
        int width = block.size() == 1 ? stepOut(state, line) : state.conventions().indentWidth();
        while (end - start < width && text.byteAt(end) == ' ') {
          end++;
        }
        changes.add(Change.delete(start, end == start && text.byteAt(end) == '\t' ? end + 1 : end));
      }
    }
    return Numbering.after(state, Edit.following(state, changes));
  }

  /** An item of a list goes level with the one that it was nested in. */
  private static int stepOut(State state, int line) {
    return ListItems.outerIndent(state, line)
        .map(outer -> Indentation.of(state.text(), line).length() - outer.length())
        .orElse(state.conventions().indentWidth());
  }
}
