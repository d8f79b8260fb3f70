package dev.jted.workspace.locations;

import dev.jted.text.Text;
import java.lang.ref.WeakReference;
import java.util.Optional;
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
    return file.log()
        .flatMap(edits -> carriedBy(edits).map(span -> movedTo(span, edits.text())))
        .orElseGet(() -> atStart);
  }

  /**
   * Whether its line has been deleted. It then keeps its old label, and lies where the line was.
   */
  public boolean isGone() {
    return file.log().flatMap(this::carriedBy).filter(CarriedSpan::isGone).isPresent();
  }

  private Location movedTo(CarriedSpan span, Text text) {
    return found.isQuote() && !span.isGone()
        ? Location.quoting(text, span.in(text))
        : found.movedTo(text, span.in(text));
  }

  /** Nothing if there are no edits. */
  private Optional<CarriedSpan> carriedBy(EditLog edits) {
    if (!log.refersTo(edits)) {
      log = new WeakReference<>(edits);
      atStart = found.soughtIn(edits.base());
    }
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    carried = edits.carry(atStart, carried);
    return Optional.of(carried.span());
  }
}
