package dev.jted.ui.macro;

import dev.jted.edit.Block;
import dev.jted.task.Job;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.RangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Tracked;
import dev.jted.text.Tracking;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Commit;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Replays a macro once for each selected line, from the line's start. Lines that the macro adds are
 * skipped, as are those that it deletes or joins to another before their turn.
 */
final class PerLineLoop implements ReplayLoop {
  private final Workspace workspace;
  private final Buffer buffer;

  private final Job listening;

  /** The lines that have yet to have their round, each with its line end and its first number. */
  private RangeSet<Integer> lines;

  PerLineLoop(Workspace workspace) {
    this.workspace = workspace;
    this.buffer = workspace.buffer();
    Text text = buffer.text();
    this.lines =
        RangeSet.of(
            Block.of(text, workspace.view().selection()).stream()
                .flatMapToInt(block -> IntStream.rangeClosed(block.first(), block.last()))
                .mapToObj(
                    line ->
                        new Tracked<>(
                            text.lineStart(line),
                            text.lineStart(line + 1),
                            Tracking.UNTIL_DELETED,
                            line))
                .toList());
    this.listening = buffer.document().onCommit(this::follow);
  }

  @Override
  public boolean begin(int done) {
    Optional<Tracked<Integer>> next = lines.first();
    if (next.isEmpty()) {
      return false;
    }
    long start = next.get().from();
    lines = lines.without(start, start, next.get()::equals);
    workspace.show(buffer);
    workspace.view().select(Selection.at(workspace.view().state().lineStartAt(start)));
    return true;
  }

  @Override
  public void close() {
    listening.cancel();
  }

  private void follow(Commit commit) {
    Text after = commit.after();
    lines =
        lines.map(
            commit.changes(),
            (line, change) -> {
              long start = commit.changes().map(line.from(), Bias.BEFORE);
              boolean losesBreakAbove =
                  change.from() < line.from() && commit.before().byteAt(line.from() - 1) == '\n';
              return losesBreakAbove && after.lineStart(after.lineOf(start)) != start;
            });
  }
}
