package dev.jted.ui.completion;

import dev.jted.edit.Completion;
import dev.jted.edit.Words;
import dev.jted.task.Latest;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracking;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Popup;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.ListCursor;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.PickerRow;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.draw.Popups;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;

/**
 * The completion popup at the cursor. Typing a word filters it, and other keys close it.
 *
 * <p>A list that nobody asked for takes no key until the user has had time to see it, and takes
 * Enter only once an arrow has chosen a row.
 */
public final class CompletionList implements Popup {
  private static final int MOST_ROWS = 8;
  private static final int WIDEST = 70;
  private static final long SEEING_MILLIS = 200;

  private final Ui ui;
  private final View view;
  private final ListCursor cursor = new ListCursor();
  private TextVersion version;
  private SuggestionFilter filter;
  private List<SuggestionFilter.SuggestionMatch> shown = List.of();
  private Text narrowedFor = Text.EMPTY;
  private Rect box = new Rect(0, 0, 0, 0);
  private final Latest seeing;
  private boolean takesKeys;
  private boolean takesEnter;

  /** Shows suggestions that were made for a version of the focused text. */
  public CompletionList(
      Ui ui, TextVersion version, List<? extends Suggestion> suggestions, boolean isAskedFor) {
    this.ui = ui;
    this.seeing = new Latest(ui.tasks());
    this.view = ui.stack().focused().text().orElse(ui.view());
    this.version = version;
    this.filter = new SuggestionFilter(suggestions);
    this.takesKeys = isAskedFor;
    this.takesEnter = isAskedFor;
    narrow();
    ui.stack().push(this);
  }

  /**
   * Offers suggestions that the user asked for, and accepts one at once if no other fits. Returns
   * whether any fits.
   */
  public static boolean offer(Ui ui, TextVersion version, List<? extends Suggestion> suggestions) {
    var list = new CompletionList(ui, version, suggestions, true);
    if (list.shown.size() <= 1) {
      ui.stack().close(list);
      list.shown.forEach(only -> only.suggestion().accept());
    }
    return !list.isEmpty();
  }

  /** Whether a key continues the word being completed. */
  public static boolean isNarrowedBy(Key key) {
    String typed = key.text();
    return typed != null && Words.isWordCharacter(typed.codePointAt(0));
  }

  /** Takes newer suggestions for the same word. */
  public void refill(TextVersion newVersion, List<? extends Suggestion> suggestions) {
    version = newVersion;
    filter = new SuggestionFilter(suggestions);
    narrow();
  }

  public boolean isEmpty() {
    return shown.isEmpty();
  }

  @Override
  public boolean covers(int x, int y) {
    return !shown.isEmpty() && box.contains(x, y);
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    if (isStale()) {
      // After this frame, which echoes the key.
      ui.tasks().execute(this::catchUp);
    }
    Component owner = ui.stack().focused();
    Optional<Rect> at = owner.cursor();
    if (shown.isEmpty() || at.isEmpty() || !owner.text().equals(Optional.of(view))) {
      return;
    }
    int labels =
        shown.stream()
            .limit(4L * MOST_ROWS)
            .mapToInt(each -> Cells.width(each.suggestion().label()))
            .max()
            .orElse(0);
    int details =
        shown.stream()
            .limit(MOST_ROWS)
            .mapToInt(each -> Cells.width(note(each, each.equals(shown.get(cursor.index())))))
            .max()
            .orElse(0);
    int left = at.get().x() - Cells.width(Completion.prefix(view.state())) - 1;
    Canvas canvas =
        Popups.place(
            screen,
            at.get(),
            left,
            Math.min(WIDEST, labels + details + 4),
            Math.min(MOST_ROWS, shown.size()),
            false);
    box = canvas.bounds();
    cursor.draw(canvas, ui.theme(), takesKeys, this::drawRow);
  }

  @Override
  public boolean perform(DialogAction action) {
    catchUp();
    if (shown.isEmpty()) {
      return false;
    } else if (action == DialogAction.CANCEL) {
      ui.stack().close(this);
      return true;
    } else if (takesKeys && cursor.perform(action)) {
      takesEnter = true;
      return true;
    } else if (!takesKeys
        || !(action == DialogAction.NEXT || (takesEnter && action == DialogAction.ACCEPT))) {
      return false;
    }
    ui.stack().close(this);
    Text before = view.text();
    shown.get(cursor.index()).suggestion().accept();
    if (action == DialogAction.NEXT && view.text().equals(before)) {
      // The word was whole already, so the Tab was meant for the snippet around it.
      ui.stack().passive().stream()
          .filter(SnippetStops.class::isInstance)
          .findFirst()
          .ifPresent(stops -> stops.perform(action));
    }
    return true;
  }

  @Override
  public boolean key(Key key) {
    if (!isNarrowedBy(key)) {
      ui.stack().close(this);
    }
    return false;
  }

  @Override
  public void mouse(Pointer pointer) {
    if (cursor.mouse(pointer)) {
      ui.stack().close(this);
      shown.get(cursor.index()).suggestion().accept();
    }
  }

  @Override
  public void closed() {
    seeing.cancel();
  }

  private void drawRow(Canvas row, int index, Style ground) {
    SuggestionFilter.SuggestionMatch each = shown.get(index);
    var item =
        new Picker.Item<>(
            index,
            Picker.Prefix.NONE,
            each.suggestion().label(),
            each.marked(),
            note(each, index == cursor.index()));
    PickerRow.draw(row, item, false, ui.theme(), ground);
  }

  private String note(SuggestionFilter.SuggestionMatch each, boolean isChosen) {
    String detail = Labels.head(each.suggestion().detail(isChosen), WIDEST / 3);
    return isChosen && takesKeys && !takesEnter ? ("⇥ " + detail).strip() : detail;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents could read all of a huge text.
  private boolean isStale() {
    return view.text() != narrowedFor;
  }

  private void catchUp() {
    if (isStale()) {
      narrow();
    }
  }

  private void narrow() {
    boolean wasHidden = shown.isEmpty();
    narrowedFor = view.text();
    shown = filter.best(this::typedFrom);
    if (!takesEnter && shown.size() == 1 && isTypedOut(shown.getFirst().suggestion())) {
      shown = List.of();
    }
    cursor.reset(shown.size(), 0);
    if (wasHidden && !takesEnter) {
      takesKeys = false;
      seeing.after(SEEING_MILLIS, () -> takesKeys = true);
    }
  }

  private boolean isTypedOut(Suggestion suggestion) {
    return suggestion.label().equals(typedFrom(suggestion.from()));
  }

  private String typedFrom(long from) {
    long head = view.selection().primary().from();
    return view.text()
        .string(
            Math.clamp(
                version.map(Range.at(from), Tracking.BEFORE).from(),
                view.state().lineStartAt(head),
                head),
            head);
  }
}
