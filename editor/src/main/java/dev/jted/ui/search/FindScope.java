package dev.jted.ui.search;

import dev.jted.edit.Block;
import dev.jted.failure.Refusal;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import dev.jted.text.Tracking;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The "in selection" switch. Finding moves the selection, so what the user had selected is kept
 * here, for as long as the find bar is open.
 */
final class FindScope {
  /** The ranges that the user had selected, each with its document as the value. */
  private @Nullable TrackedRanges<Document> selected;

  private @Nullable Selection ofFind;
  private boolean isOn;

  /** Takes the user's selection, and turns the switch on if that runs over several lines. */
  void offer(View view) {
    if (!view.selection().equals(ofFind)) {
      close();
      take(view);
      isOn = view.selectsLineEnd();
    }
  }

  /** Selects a match, which is then not mistaken for a selection of the user's. */
  void show(View view, Selection match) {
    view.jump(match);
    ofFind = view.selection();
  }

  void toggle(View view) {
    if (isOn(view)) {
      isOn = false;
      return;
    }
    if (!view.selection().equals(ofFind) || !hasRangesIn(view)) {
      take(view);
    }
    if (!hasRangesIn(view)) {
      throw new Refusal("Select the text to search in first.");
    }
    isOn = true;
  }

  boolean isOn(View view) {
    return isOn && hasRangesIn(view);
  }

  /** The spans to search in, in order and apart; none if the switch is off. */
  List<Range> ranges(View view) {
    if (selected == null || !isOn(view)) {
      return List.of();
    }
    return Selection.of(selected.now().all().stream().map(each -> each.in(view.text())).toList(), 0)
        .ranges();
  }

  /** Whether the spans to search in are still what is selected. */
  boolean isSelected(View view) {
    return view.selection().ranges().stream()
        .filter(range -> !range.isEmpty())
        .map(range -> new Range(range.from(), range.to()))
        .toList()
        .equals(ranges(view).stream().map(range -> new Range(range.from(), range.to())).toList());
  }

  /** " in lines 2-3", or nothing if the switch is off. */
  String describe(View view) {
    List<Range> ranges = ranges(view);
    if (ranges.size() != 1) {
      return ranges.isEmpty() ? "" : " in " + ranges.size() + " selections";
    }
    Block lines = Block.of(view.text(), ranges.getFirst());
    return lines.size() == 1
        ? " in line " + (lines.first() + 1)
        : " in lines " + (lines.first() + 1) + "-" + (lines.last() + 1);
  }

  void close() {
    selected = null;
    isOn = false;
  }

  private boolean hasRangesIn(View view) {
    return selected != null && selected.now().first().orElseThrow().value().equals(view.document());
  }

  private void take(View view) {
    if (!view.selection().isEmpty()) {
      close();
      Document document = view.document();
      selected =
          document
              .version()
              .track(
                  view.selection().ranges().stream()
                      .filter(range -> !range.isEmpty())
                      .map(range -> Tracked.of(range, Tracking.INCLUSIVE, document))
                      .toList());
    }
  }
}
