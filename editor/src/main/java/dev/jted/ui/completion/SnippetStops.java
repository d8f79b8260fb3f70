package dev.jted.ui.completion;

import dev.jted.edit.Edit;
import dev.jted.edit.Snippet;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import dev.jted.text.Tracking;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Popup;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A snippet's tab stops. Tab goes through them until the last, Escape, or the cursor leaves. */
public final class SnippetStops implements Popup {
  private final Ui ui;
  private final View view;
  private final List<Snippet.TabStop> stops;

  /** The places of all stops, each with its stop's index. */
  private TrackedRanges<Integer> places;

  private int current;

  /** One of the words offered for a place. */
  private record Alternative(View view, long from, String label, Supplier<List<Range>> place)
      implements Suggestion {
    @Override
    public void accept() {
      view.select(Selection.of(place.get(), 0));
      view.apply(
          Edit.atEachCursor(view.state(), range -> Edit.Local.replacing(range, label)), "Complete");
    }
  }

  private SnippetStops(Ui ui, List<Snippet.TabStop> stops) {
    this.ui = ui;
    this.view = ui.view();
    this.stops = stops;
    var all = new ArrayList<Tracked<Integer>>();
    for (int i = 0; i < stops.size(); i++) {
      for (Range span : stops.get(i).spans()) {
        all.add(Tracked.of(span, Tracking.INCLUSIVE, i));
      }
    }
    this.places = view.document().version().track(all);
  }

  /** Starts on a snippet just inserted in the focused pane. A nested snippet gets keys first. */
  public static void begin(Ui ui, List<Snippet.TabStop> stops) {
    if (stops.size() > 1) {
      var session = new SnippetStops(ui, stops);
      ui.stack().add(session);
      session.goTo(0);
    }
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {}

  @Override
  public boolean perform(DialogAction action) {
    int step = action == DialogAction.NEXT ? 1 : action == DialogAction.PREVIOUS ? -1 : 0;
    if (action == DialogAction.CANCEL) {
      ui.stack().close(this);
    }
    if (step == 0 || !holdsCursor()) {
      return false;
    }
    int next = current + step;
    // A place within another is gone once that has been typed over.
    while (next > 0 && next < stops.size() - 1 && placesOf(next).equals(placesOf(current))) {
      next += step;
    }
    goTo(Math.max(0, next));
    return true;
  }

  @Override
  public boolean key(Key key) {
    String typed = key.text();
    if (!holdsCursor()) {
      ui.stack().close(this);
    } else if (typed != null && !view.selection().isEmpty() && isOnWholePlace()) {
      view.typeInstead(typed);
      return true;
    }
    return false;
  }

  private boolean holdsCursor() {
    long head = view.selection().head();
    return ui.stack().focused().text().equals(Optional.of(view))
        && placesOf(current).stream().anyMatch(range -> range.from() <= head && head <= range.to());
  }

  private boolean isOnWholePlace() {
    return view.selection().ranges().equals(Selection.of(placesOf(current), 0).ranges());
  }

  private void goTo(int index) {
    current = index;
    List<Range> active = placesOf(index);
    places =
        view.document()
            .version()
            .track(
                places.now().all().stream()
                    .map(
                        place ->
                            new Tracked<>(
                                place.from(), place.to(), trackingOf(place, active), place.value()))
                    .toList());
    long head = view.selection().head();
    Range nearest =
        Collections.min(active, Comparator.comparingLong(range -> Math.abs(range.to() - head)));
    view.select(Selection.of(active, active.indexOf(nearest)));
    List<Alternative> choices =
        stops.get(index).choices().stream()
            .map(word -> new Alternative(view, nearest.from(), word, () -> placesOf(index)))
            .toList();
    if (index == stops.size() - 1) {
      ui.stack().close(this);
    } else if (!choices.isEmpty()) {
      var _ = new CompletionList(ui, view.document().version(), choices, true);
    }
  }

  private List<Range> placesOf(int stop) {
    return places.now().all().stream()
        .filter(place -> place.value() == stop)
        .map(place -> place.in(view.text()))
        .toList();
  }

  /** How a stop tracks edits: typing extends the active and nested stops, not their neighbours. */
  private Tracking trackingOf(Tracked<Integer> place, List<Range> active) {
    if (place.value() == current
        || active.stream().anyMatch(own -> own.from() < place.to() && place.from() < own.to())) {
      return Tracking.INCLUSIVE;
    }
    boolean leadsUpToOne =
        active.stream()
            .anyMatch(
                own -> own.from() == place.to() && (!own.isEmpty() || place.value() < current));
    return leadsUpToOne && place.from() == place.to() ? Tracking.BEFORE : Tracking.EXCLUSIVE;
  }
}
