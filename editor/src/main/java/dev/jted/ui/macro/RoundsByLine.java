package dev.jted.ui.macro;

import dev.jted.edit.Block;
import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A round for each selected line, from its start. Lines that the macro adds get none, and neither
 * do those that it deletes or joins to another before their turn.
 */
final class RoundsByLine implements Rounds {
  private final Workspace workspace;
  private final Buffer buffer;
  private final View view;
  private final Job listening;

  /** Counted from the end of the text, so that an edit costs nothing for the lines below it. */
  private final long[] starts;

  private final BitSet gone = new BitSet();
  private Text text;
  private int next;

  RoundsByLine(Workspace workspace) {
    this.workspace = workspace;
    this.buffer = workspace.buffer();
    this.view = workspace.view();
    Text whole = view.text();
    this.text = whole;
    this.starts =
        Block.of(whole, view.selection()).stream()
            .flatMapToInt(block -> IntStream.rangeClosed(block.first(), block.last()))
            .mapToLong(line -> whole.length() - whole.lineStart(line))
            .toArray();
    this.listening = view.document().onChange(this::follow);
  }

  /** Whether a selection takes in a line end. */
  static boolean spansLines(View view) {
    Text text = view.text();
    return view.selection().ranges().stream()
        .anyMatch(range -> text.lineOf(range.from()) < text.lineOf(range.to()));
  }

  @Override
  public boolean begin(int done) {
    next = gone.nextClearBit(next);
    if (next >= starts.length) {
      return false;
    }
    workspace.show(buffer);
    int line = text.lineOf(text.length() - starts[next++]);
    workspace.view().select(Selection.at(text.lineStart(line)));
    return true;
  }

  @Override
  public void close() {
    listening.cancel();
  }

  private void follow(ChangeSet changes) {
    Text before = text;
    text = view.text();
    for (int i = next; i < starts.length && before.length() - starts[i] <= changes.to(); i++) {
      long start = before.length() - starts[i];
      long moved = changes.map(start, Bias.AFTER);
      int line = before.lineOf(start);
      boolean isDeleted = changes.map(before.lineStart(line + 1), Bias.BEFORE) <= moved;
      long lineStart = changes.map(before.lineStart(line), Bias.BEFORE);
      boolean isJoined = text.lineStart(text.lineOf(lineStart)) != lineStart;
      if (isDeleted || isJoined) {
        gone.set(i);
      }
      starts[i] = text.length() - moved;
    }
  }
}
