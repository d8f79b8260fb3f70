package dev.jted.ui.search;

import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.failure.Refusal;
import dev.jted.search.exact.Finder;
import dev.jted.search.exact.Found;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Graphemes;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.Rewrite;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What exact find looks for, and the steps that use it. It outlives the find bar, for F3. */
final class FindState implements Decorations.Layer {
  /** A switch of the search. */
  enum Switch {
    CASE,
    WORD,
    REGEX
  }

  private final Ui ui;
  private final FindScope scope = new FindScope();
  private final Set<Switch> switches = EnumSet.noneOf(Switch.class);
  private String pattern = "";
  private @Nullable Finder finder;
  private String mistake = "";
  private @Nullable MatchMarks marks;

  FindState(Ui ui) {
    this.ui = ui;
  }

  FindScope scope() {
    return scope;
  }

  /** The search, with no bounds. */
  Optional<Finder> finder() {
    return Optional.ofNullable(finder);
  }

  Finder require() {
    return finder()
        .orElseThrow(
            () ->
                new Refusal(
                    mistake.isEmpty()
                        ? "There is nothing to find yet. Type it in the find bar."
                        : mistake));
  }

  /** The search, bounded by the scope if that is in this view. */
  private Finder require(View view) {
    return require().within(scope.ranges(view));
  }

  /** What is wrong with the pattern, or nothing. */
  String mistake() {
    return mistake;
  }

  boolean isOn(Switch which) {
    return switches.contains(which);
  }

  void toggle(Switch which) {
    if (!switches.remove(which)) {
      switches.add(which);
    }
    lookFor(pattern);
  }

  /** A search with the switches as they stand; see {@link Finder#compile}. */
  Finder compile(String typed) {
    return Finder.compile(typed, isOn(Switch.REGEX), isOn(Switch.CASE), isOn(Switch.WORD));
  }

  void lookFor(String typed) {
    pattern = typed;
    finder = null;
    mistake = "";
    try {
      finder = typed.isEmpty() ? null : compile(typed);
    } catch (IllegalArgumentException e) {
      mistake = String.valueOf(e.getMessage());
    }
    mark();
  }

  void mark() {
    dismiss();
    marks = finder == null ? null : new MatchMarks(finder, ui.workspace().tasks());
  }

  @Override
  public List<Mark> within(View view, long from, long to) {
    List<Range> bounds = scope.ranges(view);
    var all = new ArrayList<>(Mark.all(bounds, Face.FIND_SCOPE));
    if (marks != null) {
      all.addAll(Mark.all(marks.within(view.text(), from, to, bounds), Face.MATCH));
    }
    return all;
  }

  @Override
  public void dismiss() {
    if (marks != null) {
      marks.close();
    }
    marks = null;
  }

  /** Selects the next or the previous match, going round the end of the text. */
  void step(boolean forward) {
    View view = ui.awaitLoaded(ui.workspace().view());
    Finder current = require(view);
    Text text = view.text();
    Range at = view.selection().primary();
    mark();
    Found found =
        ui.waiter()
            .run(
                () -> "Searching",
                () ->
                    forward
                        ? after(current, text, at)
                        : current
                            .previous(text, at.from())
                            .or(() -> current.previous(text, text.length())))
            .orElseThrow(
                () -> new Refusal("No match for \"" + pattern + "\"" + scope.describe(view) + "."));
    if (forward ? found.from() < at.to() : found.from() >= at.from()) {
      ui.notices().info(forward ? "Went on from the top." : "Went on from the end.");
    }
    scope.show(view, Selection.of(found.range()));
  }

  /** Replaces the selected match, if a match is selected, and selects the next. */
  void replaceOne(String replacement) {
    View view = ui.awaitLoaded(ui.workspace().view());
    Finder current = require(view);
    Text text = view.text();
    Range at = view.selection().primary();
    Optional<Found> selected =
        ui.waiter()
            .run(() -> "Searching", () -> current.next(text, at.from()))
            .filter(found -> found.from() == at.from() && found.to() == at.to());
    if (selected.isEmpty()) {
      step(true);
      return;
    }
    var change =
        Change.replace(
            at.from(),
            at.to(),
            Rewrite.expand(selected.get(), replacement, view.document().conventions().newline()));
    Range behind = Range.at(at.from() + change.insert().length());
    view.apply(new Edit(ChangeSet.of(change), Selection.of(behind)), "Replace");
    Text changed = view.text();
    Finder bounded = require(view);
    ui.waiter()
        .run(() -> "Searching", () -> after(bounded, changed, behind))
        .ifPresent(found -> scope.show(view, Selection.of(found.range())));
  }

  void replaceAll(String replacement) {
    View view = ui.awaitLoaded(ui.workspace().view());
    Finder current = require(view);
    view.document().requireWritable();
    State state = view.state();
    Rewrite rewrite =
        ui.waiter()
            .run(
                () -> "Replacing",
                () ->
                    Rewrite.replacing(
                        state.text(), current, replacement, state.conventions().newline()));
    view.apply(
        new Edit(
            rewrite.changes(),
            Selection.at(state.selection().primary().from()).map(rewrite.changes())),
        "Replace all");
    ui.notices()
        .info(
            "Replaced "
                + Labels.count(rewrite.tally().changed(), "match")
                + scope.describe(view)
                + ".");
  }

  /** The first match at or after an offset, going round the end of the text. */
  static Optional<Found> from(Finder finder, Text text, long offset) {
    return finder.next(text, offset).or(() -> finder.next(text, 0));
  }

  /** An empty match where the cursor already is does not count as a step. */
  private static Optional<Found> after(Finder finder, Text text, Range at) {
    Optional<Found> found = from(finder, text, at.to());
    if (found.filter(match -> match.to() == at.to() && match.from() == at.to()).isPresent()) {
      return from(finder, text, at.to() == text.length() ? 0 : Graphemes.next(text, at.to()));
    }
    return found;
  }
}
