package dev.jted.ui.completion;

import dev.jted.edit.Edit;
import dev.jted.edit.Snippet;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Selection;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.core.Popup;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.EditTrail;
import dev.jted.workspace.document.TrackedRanges;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;

/**
 * Lets Tab go through the places of a snippet, until its end, Escape, or the cursor leaves them.
 */
public final class SnippetStops implements Popup {
  private final Ui ui;
  private final PaneGrid grid;
  private final View view;
  private final List<Snippet.TabStop> stops;
  private final List<TrackedRanges> places;
  private int current;

  /** One of the words offered for a place. */
  private record Alternative(View view, long from, String label, TrackedRanges place)
      implements Suggestion {
    @Override
    public void accept() {
      view.select(Selection.of(place.ranges(), 0));
      view.apply(
          Edit.atEachCursor(view.state(), range -> Edit.Local.replacing(range, label)), "Complete");
    }
  }

  private SnippetStops(Ui ui, PaneGrid grid, List<Snippet.TabStop> stops) {
    this.ui = ui;
    this.grid = grid;
    this.view = ui.workspace().view();
    this.stops = stops;
    this.places =
        stops.stream().map(stop -> new TrackedRanges(view.document(), stop.spans())).toList();
  }

  /**
   * For a snippet that has just been inserted in the focused pane. One within another comes first.
   */
  public static void begin(Ui ui, PaneGrid grid, List<Snippet.TabStop> stops) {
    if (stops.size() > 1) {
      var session = new SnippetStops(ui, grid, stops);
      ui.stack().add(session);
      session.goTo(0);
    }
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {}

  @Override
  public boolean key(Key key) {
    if (!holdsCursor() || key.name().equals("Escape")) {
      ui.stack().close(this);
      return false;
    }
    String typed = key.text();
    if (typed != null && !view.selection().isEmpty() && isOnWholePlace()) {
      view.typeInstead(typed);
      return true;
    }
    int step = key.toString().equals("Tab") ? 1 : key.toString().equals("Shift+Tab") ? -1 : 0;
    if (step != 0) {
      int next = current + step;
      // A place within another is gone once that has been typed over.
      while (next > 0
          && next < stops.size() - 1
          && places.get(next).ranges().equals(places.get(current).ranges())) {
        next += step;
      }
      goTo(Math.max(0, next));
    }
    return step != 0;
  }

  @Override
  public void closed() {
    places.forEach(TrackedRanges::close);
  }

  private boolean holdsCursor() {
    long head = view.selection().head();
    return ui.stack().focused().text().equals(Optional.of(view))
        && places.get(current).ranges().stream()
            .anyMatch(range -> range.from() <= head && head <= range.to());
  }

  private boolean isOnWholePlace() {
    return view.selection().equals(Selection.of(places.get(current).ranges(), 0));
  }

  private void goTo(int index) {
    current = index;
    TrackedRanges place = places.get(index);
    view.select(Selection.of(place.ranges(), 0));
    List<Alternative> choices =
        stops.get(index).choices().stream()
            .map(word -> new Alternative(view, place.ranges().getFirst().from(), word, place))
            .toList();
    if (index == stops.size() - 1) {
      ui.stack().close(this);
    } else if (!choices.isEmpty()) {
      var _ = new CompletionList(ui, grid, new EditTrail(view.document()), choices, true);
    }
  }
}
