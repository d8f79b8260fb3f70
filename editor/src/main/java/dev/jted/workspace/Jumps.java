package dev.jted.workspace;

import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Document;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/** The places that the cursor jumped from, to go back and forward through as in a browser. */
public final class Jumps {
  private static final int MOST = 100;

  private final Workspace workspace;
  private final Deque<JumpOrigin> back = new ArrayDeque<>();
  private final Deque<JumpOrigin> forward = new ArrayDeque<>();

  public Jumps(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Call before a jump. */
  public void note() {
    forward.forEach(JumpOrigin::release);
    forward.clear();
    back.push(here());
    if (back.size() > MOST) {
      back.removeLast().release();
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
      mark.release();
      Optional<Buffer> open = workspace.withId(mark.bufferId);
      boolean isHere =
          mark.bufferId == workspace.buffer().id()
              && mark.offset == workspace.view().selection().head();
      if (!isHere && (open.isPresent() || mark.path.isPresent())) {
        to.push(here());
        open.ifPresentOrElse(workspace::show, () -> workspace.open(mark.path.orElseThrow()));
        workspace.view().jump(Selection.at(mark.offset));
        return;
      }
    }
    workspace.notices().info(otherwise);
  }

  private JumpOrigin here() {
    return new JumpOrigin(workspace.buffer(), workspace.view().selection().head());
  }

  /** A place that follows edits, and does not keep a closed buffer's text in memory. */
  private static final class JumpOrigin implements Consumer<ChangeSet> {
    final int bufferId;
    final Optional<Path> path;
    long offset;
    private final WeakReference<Document> document;

    JumpOrigin(Buffer buffer, long offset) {
      this.bufferId = buffer.id();
      this.path = buffer.path();
      this.offset = offset;
      this.document = new WeakReference<>(buffer.document());
      buffer.document().onChange(this);
    }

    @Override
    public void accept(ChangeSet changes) {
      offset = changes.map(offset, ChangeSet.Bias.BEFORE);
    }

    void release() {
      Optional.ofNullable(document.get()).ifPresent(open -> open.stopTelling(this));
    }
  }
}
