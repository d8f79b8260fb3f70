package dev.jted.workspace.locations;

import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A location in the list, which follows the edits of its file once it has been looked at. */
public final class ListedLocation {
  final Location found;
  private final ListedFile file;

  /** The start of the file's {@link EditLog} as last seen, and the location's anchors since. */
  private @Nullable TextVersion start;

  private @Nullable TrackedRanges<Anchor> anchors;

  /** Where it is in that version. The file may have changed while it was not open. */
  private Location atStart;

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
    Optional<EditLog> log = file.log();
    List<Tracked<Anchor>> moved = log.map(this::anchorsIn).orElse(List.of());
    if (moved.isEmpty()) {
      return atStart;
    }
    Text text = log.get().text();
    Range span = moved.getLast().in(text);
    return found.isQuote() && moved.getFirst().value().isLine()
        ? Location.quoting(text, span)
        : found.movedTo(text, span);
  }

  /**
   * Whether its line has been deleted. It then keeps its old label, and lies where the line was.
   */
  public boolean isGone() {
    return file.log().map(this::anchorsIn).filter(moved -> moved.size() == 1).isPresent();
  }

  /** The location's anchors after the logged edits; none if there have been no edits. */
  private List<Tracked<Anchor>> anchorsIn(EditLog log) {
    Text base = log.base();
    if (anchors == null || !log.start().equals(start)) {
      start = log.start();
      atStart = found.relocatedIn(base);
      anchors = start.track(Anchor.of(0, base, atStart.in(base)));
    }
    return log.start().isLatest() ? List.of() : anchors.now().all();
  }
}
