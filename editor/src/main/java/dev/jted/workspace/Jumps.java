package dev.jted.workspace;

import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracking;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The jump list: where the cursor jumped from, to go back and forward as in a browser. */
public final class Jumps {
  private static final int MOST = 100;

  private final Workspace workspace;
  private final Deque<JumpOrigin> back = new ArrayDeque<>();
  private final Deque<JumpOrigin> forward = new ArrayDeque<>();

  public Jumps(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Records the cursor's position. Call it before a jump. */
  public void note() {
    forward.clear();
    back.push(here());
    if (back.size() > MOST) {
      back.removeLast();
    }
  }

  public void back() {
    travel(back, forward, "No earlier place to go back to.");
  }

  public void forward() {
    travel(forward, back, "No later place to go forward to.");
  }

  private void travel(Deque<JumpOrigin> from, Deque<JumpOrigin> to, String otherwise) {
    while (!from.isEmpty()) {
      JumpOrigin mark = from.pop();
      long offset = mark.version.map(Range.at(mark.offset), Tracking.BEFORE).from();
      Optional<Buffer> open = workspace.withId(mark.bufferId);
      boolean isHere =
          mark.bufferId == workspace.buffer().id() && offset == workspace.view().selection().head();
      if (!isHere && (open.isPresent() || mark.path.isPresent())) {
        to.push(here());
        open.ifPresentOrElse(workspace::show, () -> workspace.open(mark.path.orElseThrow()));
        workspace.view().jump(Selection.at(offset));
        return;
      }
    }
    workspace.notices().info(otherwise);
  }

  private JumpOrigin here() {
    Buffer buffer = workspace.buffer();
    return new JumpOrigin(
        buffer.id(),
        buffer.path(),
        buffer.document().version(),
        workspace.view().selection().head());
  }

  /** A place that follows edits, and does not keep a closed buffer's text in memory. */
  private record JumpOrigin(int bufferId, Optional<Path> path, TextVersion version, long offset) {}
}
