package dev.jted.workspace.buffer;

import dev.jted.task.Job;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;
import java.util.HashMap;
import java.util.Map;

/** Groups edits into one undo step in each buffer, and can roll them back. */
public final class UndoGroup {
  private record Start(int state, Text savedText, Job grouping) {}

  private final Map<Buffer, Start> starts = new HashMap<>();

  /** Adds a buffer to the group. Call it before the buffer may be edited. */
  public void include(Buffer buffer) {
    Document document = buffer.document();
    starts.computeIfAbsent(
        buffer,
        _ -> new Start(document.history().current(), buffer.saved().text(), document.beginBatch()));
  }

  public void end() {
    starts.values().forEach(start -> start.grouping.cancel());
  }

  /** Takes back the edits, except those that have been saved meanwhile. */
  public void rollBack() {
    starts.forEach(
        (buffer, start) -> {
          boolean wasSaved =
              buffer.saved().state() != SavedState.NEVER_SAVED
                  && !buffer.saved().text().equals(start.savedText);
          if (!buffer.isClosed()) {
            buffer.document().history().compact();
            buffer.document().travel(wasSaved ? buffer.saved().state() : start.state);
          }
        });
  }
}
