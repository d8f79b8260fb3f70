package dev.jted.ui.search;

import dev.jted.failure.Refusal;
import dev.jted.search.exact.Finder;
import dev.jted.search.exact.Found;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.search.FindSteps.SeekDirection;
import dev.jted.ui.search.FindSteps.SeekResult;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Decorations.Mark;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The current find pattern and switches, and the steps that use them. It outlives the bar. */
final class FindState implements Decorations.Layer {
  /** A switch of the search. */
  enum Switch {
    CASE("matchCase"),
    WORD("wholeWord"),
    REGEX("regex");

    /** Its name in scripts. */
    private final String option;

    Switch(String option) {
      this.option = option;
    }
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
    marks = finder == null ? null : new MatchMarks(finder, ui.tasks());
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
    View view = ui.view();
    SeekDirection direction = forward ? SeekDirection.NEXT : SeekDirection.PREVIOUS;
    FindSteps steps = oneByOne(view);
    mark();
    SeekResult result =
        steps
            .seek(direction)
            .orElseThrow(
                () -> new Refusal("No match for \"" + pattern + "\"" + scope.describe(view) + "."));
    if (result.hasWrapped()) {
      ui.notices().info(forward ? "Went on from the top." : "Went on from the end.");
    }
    show(view, direction, result);
  }

  /** Replaces the selected match, if a match is selected, and selects the next. */
  void replaceOne(String replacement) {
    View view = ui.view();
    FindSteps steps = oneByOne(view);
    Optional<Found> selected = steps.selectedMatch();
    if (selected.isEmpty()) {
      step(true);
      return;
    }
    ui.recorder()
        .step(
            call(view, "replaceMatch", false, pattern, replacement),
            view,
            () -> steps.replace(selected.get(), replacement));
    oneByOne(view)
        .seek(SeekDirection.NEXT)
        .ifPresent(result -> show(view, SeekDirection.NEXT, result));
  }

  void replaceAll(String replacement) {
    View view = ui.view();
    if (ui.recorder().isOn() && scope.isOn(view) && !scope.isSelected(view)) {
      throw new Refusal("A macro can replace only in what is selected. Select the text again.");
    }
    var steps = new FindSteps(ui, view, require(view));
    ui.recorder()
        .step(
            call(view, "replaceAll", false, pattern, replacement),
            view,
            () -> {
              String matches = Labels.count(steps.replaceAll(replacement), "match");
              ui.notices().info("Replaced " + matches + scope.describe(view) + ".");
            });
  }

  /** Selects a match, and returns the step of a macro that this is. */
  ScriptCall show(View view, SeekDirection direction, SeekResult result) {
    ScriptCall call = call(view, direction.function, result.hasWrapped(), pattern);
    ui.recorder().step(call, view, () -> scope.show(view, Selection.of(result.match())));
    return call;
  }

  /**
   * The steps for going from match to match. A macro cannot record them "in selection", because a
   * script's only scope is the selection, which the first match replaces.
   */
  private FindSteps oneByOne(View view) {
    if (ui.recorder().isOn() && scope.isOn(view)) {
      throw new Refusal(
          "A macro cannot record going from match to match \"in selection\". Turn that off, or"
              + " replace all.");
    }
    return new FindSteps(ui, view, require(view));
  }

  private ScriptCall call(View view, String function, boolean wraps, String... arguments) {
    var flags = new ArrayList<String>();
    switches.forEach(which -> flags.add(which.option));
    if (scope.isOn(view)) {
      flags.add("inSelection");
    }
    if (wraps) {
      flags.add("wrap");
    }
    return new ScriptCall(function, List.of(arguments), flags);
  }
}
