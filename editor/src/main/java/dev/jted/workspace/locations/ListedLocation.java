package dev.jted.workspace.locations;

import dev.jted.text.Range;
import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/** A location in the list, which follows the edits of its file. */
public final class ListedLocation {
  final Location found;

  private final ListedFile file;
  private EditLog.@Nullable Carried carried;

  ListedLocation(ListedFile file, Location found) {
    this.file = file;
    this.found = found;
  }

  public ListedFile file() {
    return file;
  }

  /** Where it is now: in the file's buffer if that is open, else in the file. */
  public Location now() {
    return file.log().filter(log -> !log.isEmpty()).map(this::carriedBy).orElse(found);
  }

  private Location carriedBy(EditLog log) {
    carried = log.carry(found, carried);
    Text text = log.text();
    Range span = carried.span();
    return found.movedTo(text, new Range(text.snap(span.from()), text.snap(span.to())));
  }
}
