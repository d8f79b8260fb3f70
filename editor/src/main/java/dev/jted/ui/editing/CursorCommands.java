package dev.jted.ui.editing;

import dev.jted.edit.cursor.Cursors;
import dev.jted.failure.Refusal;
import dev.jted.search.exact.Finder;
import dev.jted.search.exact.Found;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands for multiple cursors. */
public final class CursorCommands {
  private static final int MOST_CURSORS = 1_000_000;

  /** A selection with more bytes than this is not looked for. */
  private static final int LONGEST_NEEDLE = 64 * 1024;

  private final Ui ui;

  /**
   * The selection that these commands last made from a bare cursor, whose matches are whole words.
   */
  private @Nullable Selection ofWords;

  private CursorCommands(Ui ui) {
    this.ui = ui;
  }

  public static void install(Ui ui) {
    var cursors = new CursorCommands(ui);
    Topic topic = ui.commands().topic("Many cursors");
    topic.onWholeText(
        "cursor.next-match",
        "Select the word, then add its next match",
        "Ctrl+D",
        cursors::addNext);
    topic.onWholeText(
        "cursor.all-matches",
        "Select all matches of the selection",
        "Alt+A Ctrl+Shift+L",
        cursors::selectAll);
    topic.onText(
        "cursor.above", "Add a cursor above", "Ctrl+Alt+Up", view -> addVertically(view, -1));
    topic.onText(
        "cursor.below", "Add a cursor below", "Ctrl+Alt+Down", view -> addVertically(view, 1));
    topic.select(
        "cursor.per-line", "Put a cursor on each selected line", "Alt+L", Cursors::perLine);
  }

  private static void addVertically(View view, int step) {
    view.select(Cursors.addVertically(view.state(), view.rows().shape(), step));
  }

  private void addNext(View view) {
    if (view.selection().primary().isEmpty()) {
      selectWords(view);
      return;
    }
    boolean wholeWords = view.selection().equals(ofWords);
    Finder finder = finder(view);
    Text text = view.text();
    Selection before = view.selection();
    view.jump(
        ui.waiter()
            .run(
                "Searching",
                () -> Cursors.addNext(before, from -> finder.next(text, from).map(Found::range))));
    ofWords = wholeWords ? view.selection() : null;
  }

  private void selectAll(View view) {
    if (view.selection().primary().isEmpty()) {
      selectWords(view);
    }
    if (view.selection().primary().isEmpty()) {
      return;
    }
    Finder finder = finder(view);
    Text text = view.text();
    List<Range> ranges =
        ui.waiter()
            .run(
                "Searching",
                () -> {
                  var all = new ArrayList<Range>();
                  finder.forEach(
                      text,
                      0,
                      text.length(),
                      found -> all.add(found.range()) && all.size() <= MOST_CURSORS);
                  return all;
                });
    if (ranges.size() > MOST_CURSORS) {
      throw new Refusal("More than " + MOST_CURSORS + " matches. Use replace or a transform.");
    }
    if (!ranges.isEmpty()) {
      int primary = Selection.of(ranges, 0).firstReaching(view.selection().primary().to());
      view.select(Selection.of(ranges, Math.min(primary, ranges.size() - 1)));
    }
  }

  private void selectWords(View view) {
    view.select(Cursors.words(view.state()));
    ofWords = Cursors.isWord(view.text(), view.selection().primary()) ? view.selection() : null;
  }

  private Finder finder(View view) {
    Range range = view.selection().primary();
    if (range.to() - range.from() > LONGEST_NEEDLE) {
      throw new Refusal("The selection is too long to look for.");
    }
    String needle = view.text().string(range.from(), range.to()).replace("\r\n", "\n");
    try {
      return Finder.compile(needle, false, true, view.selection().equals(ofWords));
    } catch (IllegalArgumentException e) {
      throw Refusal.cannot("look for the selection", e);
    }
  }
}
