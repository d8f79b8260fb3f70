package dev.jted.ui.search;

import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.search.exact.Finder;
import dev.jted.search.exact.Found;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.Rewrite;
import java.util.Optional;

/** Finding and replacing in one view. The find bar and scripts share it, so that macros agree. */
public record FindSteps(Ui ui, View view, Finder finder) {
  /** Which match to go to, seen from a selection. */
  public enum SeekDirection {
    /** The first from its start on, as while a pattern is typed. */
    FIRST("find"),
    NEXT("findNext"),
    PREVIOUS("findPrevious");

    final String function;

    SeekDirection(String function) {
      this.function = function;
    }
  }

  /** A match, and whether the search wrapped round an end of the text to reach it. */
  public record SeekResult(Range match, boolean hasWrapped) {}

  public Optional<SeekResult> seek(SeekDirection direction) {
    Text text = view.text();
    Range at = view.selection().primary();
    return ui.waiter().run("Searching", () -> seek(finder, text, at, direction));
  }

  /** Finds a match in a snapshot, wrapping round the text's ends. For any thread. */
  static Optional<SeekResult> seek(Finder finder, Text text, Range at, SeekDirection direction) {
    Optional<Found> ahead =
        switch (direction) {
          case FIRST -> finder.next(text, at.from());
          case NEXT -> after(finder, text, at.to());
          case PREVIOUS -> finder.previous(text, at.from());
        };
    return ahead
        .or(
            () ->
                direction == SeekDirection.PREVIOUS
                    ? finder.previous(text, text.length())
                    : finder.next(text, 0))
        .map(found -> new SeekResult(found.range(), ahead.isEmpty()));
  }

  /** The match that is selected, if one is. */
  public Optional<Found> selectedMatch() {
    Text text = view.text();
    Range at = view.selection().primary();
    return ui.waiter()
        .run("Searching", () -> finder.next(text, at.from()))
        .filter(found -> found.from() == at.from() && found.to() == at.to());
  }

  /** Replaces one match, and leaves the cursor after the replacement. */
  public void replace(Found match, String replacement) {
    String newline = view.document().conventions().newline();
    var change =
        Change.replace(match.from(), match.to(), Rewrite.expand(match, replacement, newline));
    var behind = Selection.at(match.from() + change.insert().length());
    view.apply(new Edit(ChangeSet.of(change), behind), "Replace");
  }

  /** Replaces every match, and returns how many there were. */
  public long replaceAll(String replacement) {
    view.document().requireWritable();
    State state = view.state();
    String newline = state.conventions().newline();
    Rewrite rewrite =
        ui.waiter()
            .run("Replacing", () -> Rewrite.replacing(state.text(), finder, replacement, newline));
    Selection cursor = Selection.at(state.selection().primary().from()).map(rewrite.changes());
    view.apply(new Edit(rewrite.changes(), cursor), "Replace all");
    return rewrite.tally().changed();
  }

  /** The next match after an offset, skipping an empty match at the offset itself. */
  private static Optional<Found> after(Finder finder, Text text, long offset) {
    Optional<Found> found = finder.next(text, offset);
    if (found.filter(match -> match.to() == offset).isEmpty()) {
      return found;
    }
    return offset == text.length()
        ? Optional.empty()
        : finder.next(text, Graphemes.next(text, offset));
  }
}
