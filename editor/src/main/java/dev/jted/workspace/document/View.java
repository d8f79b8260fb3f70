package dev.jted.workspace.document;

import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.edit.Syntax;
import dev.jted.edit.code.AddedPairs;
import dev.jted.edit.code.Typing;
import dev.jted.edit.cursor.Cursors;
import dev.jted.edit.display.Annotation;
import dev.jted.edit.display.Folds;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.highlight.Highlighter;
import dev.jted.task.Job;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.RangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Tracked;
import dev.jted.text.TrackedRanges;
import dev.jted.text.Tracking;
import dev.jted.workspace.document.Viewport.ScrollMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A document with a selection, folds, annotations and a scroll position. Several views may share
 * one document.
 */
public final class View {
  private static final String TYPING = "Typing";

  private final Document document;
  private final Viewport viewport = new Viewport();
  private final Job listening;
  private Selection selection = Selection.START;
  private AddedPairs addedPairs = AddedPairs.NONE;
  private Folds folds = Folds.NONE;
  private boolean isPlaceholder;
  private final Map<Object, TrackedRanges<Annotation>> annotations = new LinkedHashMap<>();

  public View(Document document) {
    this.document = document;
    this.listening = document.onCommit(this::follow);
  }

  public Document document() {
    return document;
  }

  public Text text() {
    return document.text();
  }

  public Selection selection() {
    return selection;
  }

  /** Whether any selected range includes a line end. */
  public boolean selectsLineEnd() {
    Text text = text();
    return selection.ranges().stream()
        .anyMatch(range -> text.lineOf(range.from()) < text.lineOf(range.to()));
  }

  public Viewport viewport() {
    return viewport;
  }

  public State state() {
    return state(document.syntax());
  }

  /** The state that typing and pasting act on. All of a placeholder counts as selected. */
  public State stateForInput() {
    State state = state();
    return isPlaceholder
        ? new State(text(), Cursors.all(state), state.conventions(), state.syntax())
        : state;
  }

  /** Lets typing or pasting replace the whole text, until an edit is made or a cursor is set. */
  public void markAsPlaceholder() {
    isPlaceholder = true;
  }

  public boolean isPlaceholder() {
    return isPlaceholder;
  }

  /** The state for a worker, with its own highlighter, which blocks and never guesses. */
  public State exactState() {
    var syntax = new Highlighting(text(), Highlighter::blocking);
    syntax.use(document.syntax().language());
    return state(syntax);
  }

  private State state(Syntax syntax) {
    Text text = text();
    Folds folded = folds;
    return new State(
        text, selection, document.conventions(), syntax, line -> folded.blockAt(text, line).last());
  }

  public Rows rows() {
    var layers = new ArrayList<RangeSet<Annotation>>(annotations.size());
    for (TrackedRanges<Annotation> layer : annotations.values()) {
      layers.add(layer.now());
    }
    return new Rows(text(), viewport.shape(document.conventions().tabWidth(), folds, layers));
  }

  /**
   * Shows annotations by their offsets, in place of those that their source gave before. They
   * follow edits.
   */
  public void annotate(Object source, List<Map.Entry<Long, Annotation>> placed) {
    annotations.remove(source);
    if (!placed.isEmpty()) {
      annotations.put(
          source,
          document
              .version()
              .track(
                  placed.stream()
                      .map(
                          each ->
                              Tracked.of(
                                  Range.at(each.getKey()), Tracking.EXCLUSIVE, each.getValue()))
                      .toList()));
    }
  }

  public Folds folds() {
    return folds;
  }

  /** Replaces the folds. Cursors move out of the hidden lines. */
  public void fold(Folds next) {
    folds = next;
    Selection outside = next.keptOut(text(), selection);
    if (!outside.equals(selection)) {
      select(outside);
    }
  }

  public void select(Selection next) {
    isPlaceholder = false;
    selection = next.snap(text());
    addedPairs = addedPairs.around(selection);
    folds = folds.openedBy(selection);
    viewport.follow(ScrollMode.NEAREST);
  }

  /** Selects, and centres the place if it is off the screen. */
  public void jump(Selection next) {
    select(next);
    viewport.follow(ScrollMode.JUMP);
  }

  /** Selects, and centres the place in any case. */
  public void centre(Selection next) {
    select(next);
    viewport.follow(ScrollMode.CENTRE);
  }

  /** Selects with the mouse. */
  public void point(Selection next) {
    select(next);
    viewport.follow(ScrollMode.EDGE);
  }

  /** Makes an edit that is an undo step of its own. */
  public void apply(Edit edit, String label) {
    apply(edit, label, EditOrigin.COMMAND);
  }

  public void apply(Edit edit, String label, EditOrigin origin) {
    apply(edit, label, origin, false);
  }

  /** Makes changes as one undo step, and keeps the selection where it is in the text. */
  public void apply(ChangeSet changes, String label) {
    apply(changes, label, EditOrigin.COMMAND);
  }

  public void apply(ChangeSet changes, String label, EditOrigin origin) {
    apply(new Edit(changes, selection.map(changes)), label, origin);
  }

  /** Makes an edit that shares an undo step with its repetitions. */
  public void applyRepeatable(Edit edit, String label) {
    apply(edit, label, EditOrigin.COMMAND, true);
  }

  /**
   * Applies a toggle, such as commenting. Repeated at once, it restores the exact bytes, which the
   * function could not always work out.
   */
  public void toggle(Function<State, Edit> function, String label) {
    History.Revision last = document.history().currentRevision();
    boolean repeats =
        last.label().equals(label) && last.steps().size() == 1 && last.after().equals(selection);
    apply(
        repeats
            ? new Edit(last.steps().getFirst().backward(), last.before())
            : function.apply(state()),
        label);
  }

  /** Types text. Undo takes it back a word at a time. */
  public void type(String typed) {
    boolean endsWord = typed.equals(" ") && text().byteAt(selection.head() - 1) > ' ';
    Typing.Typed result = Typing.type(stateForInput(), typed, addedPairs);
    apply(result.edit(), TYPING, EditOrigin.TYPING, !endsWord);
    addedPairs = result.added().around(selection);
  }

  /** Types in the place of what is selected, which not even a bracket or a quote then wraps. */
  public void typeInstead(String typed) {
    apply(
        Edit.atEachCursor(state(), range -> Edit.Local.replacing(range, "")),
        TYPING,
        EditOrigin.TYPING,
        true);
    type(typed);
  }

  /** Lets typing step over the closer that follows each span, as over one that it added itself. */
  public void notePairs(List<Range> insides) {
    addedPairs = addedPairs.with(insides).around(selection);
  }

  public void newline() {
    apply(Typing.newline(state()), TYPING, EditOrigin.TYPING, false);
  }

  /** Goes to a state of the document's history. */
  public void travel(int state) {
    document.requireWritable();
    jump(document.travel(state));
  }

  public void scroll(int rows) {
    viewport.scroll(rows(), rows);
  }

  /** The rows to draw. The cursor is kept {@code margin} rows from the top and the bottom. */
  public List<Row> layOut(int margin) {
    return viewport.layOut(rows(), selection.head(), margin);
  }

  /** The offset drawn at a cell, which may lie outside the viewport. */
  public long offsetAt(int x, int y) {
    Rows rows = rows();
    return rows.offsetAt(rows.step(viewport.topRow(rows), y), Math.max(0, viewport.left() + x));
  }

  public ViewPlace place() {
    return new ViewPlace(
        Position.of(text(), selection.head()), Position.of(text(), text().snap(viewport.top())));
  }

  /** Goes back to a place. If its cursor does not show from its top, it is centred. */
  public void returnTo(ViewPlace place) {
    viewport.startAt(place.top().in(text()));
    jump(Selection.at(place.cursor().in(text())));
  }

  /** Another view of the same place. */
  public View split() {
    var other = new View(document);
    other.selection = selection;
    other.folds = folds;
    other.annotations.putAll(annotations);
    other.viewport.copy(viewport);
    return other;
  }

  public void close() {
    listening.cancel();
  }

  private void apply(Edit edit, String label, EditOrigin origin, boolean mayJoin) {
    document.requireWritable();
    if (!edit.changes().isEmpty()) {
      document.record(edit, selection, label, origin, mayJoin);
    } else if (mayJoin && edit.selection().head() > selection.head()) {
      document.history().moveCursor(selection, edit.selection());
    }
    select(edit.selection());
  }

  private void follow(Commit commit) {
    ChangeSet changes = commit.changes();
    selection = selection.map(changes).snap(text());
    addedPairs = addedPairs.map(changes);
    folds =
        commit.origin() == EditOrigin.FORMATTER
            ? folds.reformatted(changes, commit.after())
            : folds.map(changes);
    folds = folds.openedBy(selection);
    viewport.map(changes);
  }
}
