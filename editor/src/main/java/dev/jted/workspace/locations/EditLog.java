package dev.jted.workspace.locations;

import dev.jted.diff.Diff;
import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.workspace.buffer.Buffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The edits that lead from the text which locations were found in to a buffer's present text.
 *
 * <p>It is a line of versions of its own, because it outlasts the buffer: closing without saving,
 * opening again and a rewrite of the closed file are edits too.
 */
final class EditLog {
  private TextVersion start = new TextVersion();
  private TextVersion latest = start;
  private final Text base;
  private final List<Object> baseMetadata;
  private Text text;
  private @Nullable Buffer buffer;
  private Job listening = Job.NONE;

  /** The metadata is that of the file which the text was read from, if it is known. */
  EditLog(Text base, List<Object> baseMetadata) {
    this.base = base;
    this.baseMetadata = baseMetadata;
    this.text = base;
  }

  /** The buffer that is followed; none once it is closed. */
  Optional<Buffer> buffer() {
    return Optional.ofNullable(buffer);
  }

  /** The text that the first edit was made to. */
  Text base() {
    return base;
  }

  List<Object> baseMetadata() {
    return baseMetadata;
  }

  ListedSpans.SeenEdits snapshot() {
    return new ListedSpans.SeenEdits(base, start, latest, text);
  }

  Text text() {
    return text;
  }

  /** The version of the base. It is a new one whenever the file has gone back to that text. */
  TextVersion start() {
    return start;
  }

  void follow(Buffer opened) {
    buffer = opened;
    replaceText(opened.text());
    listening = opened.document().onCommit(commit -> add(commit.changes(), commit.after()));
  }

  /** Reverts to the saved text, since closing discards the buffer's unsaved edits. */
  void bufferClosed(Text saved) {
    stop();
    replaceText(saved);
  }

  /** Notes changes to the file while it is not open. */
  void rewritten(Text before, ChangeSet changes) {
    if (!text.equals(before)) {
      replaceText(before);
    }
    add(changes, changes.apply(before));
  }

  void stop() {
    listening.cancel();
    buffer = null;
  }

  private void replaceText(Text other) {
    if (other.equals(base)) {
      start = new TextVersion();
      latest = start;
      text = other;
    } else {
      add(Diff.changes(text, other), other);
    }
  }

  private void add(ChangeSet changes, Text after) {
    if (!changes.isEmpty()) {
      latest = latest.advance(changes, changes.invert(text));
    }
    text = after;
  }
}
