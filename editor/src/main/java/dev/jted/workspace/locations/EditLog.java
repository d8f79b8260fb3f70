package dev.jted.workspace.locations;

import dev.jted.diff.Diff;
import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The edits that lead from the text which locations were found in to a buffer's present text.
 *
 * <p>A key only adds a step here, and a span is carried through the steps when someone looks at it,
 * so typing costs the same however long the list is. An edit that takes back the last one removes
 * its step: undo thus restores even the places whose text had been deleted.
 */
final class EditLog {
  /** Compared by identity: the same edit made again is another step. */
  private static final class LoggedEdit {
    final ChangeSet changes;
    final ChangeSet inverse;

    LoggedEdit(ChangeSet changes, ChangeSet inverse) {
      this.changes = changes;
      this.inverse = inverse;
    }
  }

  /** A span as it was after some of the steps, from which it need only catch up. */
  record Carried(CarriedSpan span, int steps, @Nullable LoggedEdit last) {}

  private final List<LoggedEdit> steps = new ArrayList<>();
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
    return new ListedSpans.SeenEdits(base, steps.stream().map(step -> step.changes).toList(), text);
  }

  Text text() {
    return text;
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  void follow(Buffer opened) {
    buffer = opened;
    leapTo(opened.text());
    listening = opened.document().onChange(changes -> add(changes, opened.text()));
  }

  /** Goes back to what the file holds, since the buffer's unsaved edits go with it. */
  void bufferClosed(Text saved) {
    stop();
    leapTo(saved);
  }

  /** Notes changes to the file while it is not open. */
  void rewritten(Text before, ChangeSet changes) {
    if (!text.equals(before)) {
      leapTo(before);
    }
    add(changes, changes.apply(before));
  }

  void stop() {
    listening.cancel();
    buffer = null;
  }

  /** Where a location is now. {@code known} is what this last gave for it, if anything. */
  Carried carry(Location location, @Nullable Carried known) {
    Carried from =
        known != null && isOnTheWay(known)
            ? known
            : new Carried(CarriedSpan.of(base, location.in(base)), 0, null);
    CarriedSpan span = from.span;
    for (LoggedEdit step : steps.subList(from.steps, steps.size())) {
      span = span.through(step.changes);
    }
    return new Carried(span, steps.size(), isEmpty() ? null : steps.getLast());
  }

  private boolean isOnTheWay(Carried known) {
    return known.steps > 0
        && known.steps <= steps.size()
        && steps.get(known.steps - 1).equals(known.last);
  }

  private void leapTo(Text other) {
    if (other.equals(base)) {
      steps.clear();
      text = other;
    } else {
      add(Diff.changes(text, other), other);
    }
  }

  private void add(ChangeSet changes, Text after) {
    if (!isEmpty() && steps.getLast().inverse.equals(changes)) {
      steps.removeLast();
    } else if (!changes.isEmpty()) {
      steps.add(new LoggedEdit(changes, changes.invert(text)));
    }
    text = after;
  }
}
