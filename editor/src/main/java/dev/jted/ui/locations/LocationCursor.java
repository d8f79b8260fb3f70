package dev.jted.ui.locations;

import dev.jted.workspace.locations.ListedLocation;
import dev.jted.workspace.locations.LocationList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The selected row of a list of locations. It stays on its location while others are added. */
final class LocationCursor {
  final LocationList list;

  /** The chosen row; null until the user chooses, which means the current first location. */
  private LocationList.@Nullable ListRow chosen;

  private boolean isVisited;

  LocationCursor(LocationList list) {
    this.list = list;
  }

  int index() {
    return chosen == null || chosen.file().locations().isEmpty() ? 1 : list.indexOf(chosen);
  }

  void choose(int index) {
    chosen = list.size() == 0 ? null : list.row(Math.clamp(index, 0, list.rowCount() - 1));
    isVisited = false;
  }

  /** The chosen location, or the first of the chosen file. The list must not be empty. */
  ListedLocation visit() {
    if (list.row(index()).location().isEmpty()) {
      choose(index() + 1);
    }
    chosen = list.row(index());
    isVisited = true;
    return chosen.location().orElseThrow();
  }

  /**
   * Chooses the next or the previous location, and returns whether that went round an end. A step
   * forward does not pass over a location that is chosen but has not been visited.
   */
  boolean step(int direction) {
    boolean wraps = wouldWrap(direction);
    choose(stepFrom(index(), direction));
    return wraps;
  }

  boolean wouldWrap(int direction) {
    int from = index();
    int to = stepFrom(from, direction);
    return to == from ? isVisited : (to - from) * direction < 0;
  }

  private int stepFrom(int from, int direction) {
    int to = direction > 0 && !isVisited ? from : Math.floorMod(from + direction, list.rowCount());
    while (list.row(to).location().isEmpty()) {
      to = Math.floorMod(to + direction, list.rowCount());
    }
    return to;
  }

  /** Drops the chosen row, or all of its file, and chooses the location that followed. */
  void drop(boolean wholeFile) {
    LocationList.ListRow row = list.row(index());
    boolean dropsFile = wholeFile || row.location().isEmpty() || row.file().locations().size() == 1;
    int gap =
        dropsFile ? list.indexOf(new LocationList.ListRow(row.file(), Optional.empty())) : index();
    if (dropsFile) {
      list.drop(row.file());
    } else {
      list.drop(row.location().orElseThrow());
    }
    choose(gap);
    if (row.location().isPresent() && chosen != null && chosen.location().isEmpty()) {
      choose(index() + 1);
    }
  }
}
