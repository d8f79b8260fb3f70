package dev.jted.workspace.locations;

import dev.jted.text.Range;
import dev.jted.text.Text;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A location in the list, which follows the edits of its file. */
public final class ListedLocation {
  private static final WeakReference<EditLog> NO_LOG = new WeakReference<>(null);

  final Location found;

  private final ListedFile file;
  private EditLog.@Nullable Carried carried;

  /** Where it is at the start of {@link #log}. The file may have changed while it was not open. */
  private Location atStart;

  /** Weak, so as not to hold the text of a file that is closed again. */
  private WeakReference<EditLog> log = NO_LOG;

  ListedLocation(ListedFile file, Location found) {
    this.file = file;
    this.found = found;
    this.atStart = found;
  }

  public ListedFile file() {
    return file;
  }

  /** Where it is now: in the file's buffer if that is open, else in the file. */
  public Location now() {
    return file.log().map(this::carriedBy).orElse(atStart);
  }

  private Location carriedBy(EditLog edits) {
    if (!log.refersTo(edits)) {
      log = new WeakReference<>(edits);
      atStart = found.soughtIn(edits.base());
    }
    if (edits.isEmpty()) {
      return atStart;
    }
    carried = edits.carry(atStart, carried);
    Text text = edits.text();
    Range span = carried.span();
    return found.movedTo(text, new Range(text.snap(span.from()), text.snap(span.to())));
  }
}
