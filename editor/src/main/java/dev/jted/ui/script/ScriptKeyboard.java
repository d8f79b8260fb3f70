package dev.jted.ui.script;

import dev.jted.edit.Block;
import dev.jted.edit.Clip;
import dev.jted.failure.Refusal;
import dev.jted.scripting.Keyboard;
import dev.jted.search.exact.Finder;
import dev.jted.text.Columns;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.command.Command;
import dev.jted.ui.completion.WordSuggestion;
import dev.jted.ui.core.ScriptableDialog;
import dev.jted.ui.core.Ui;
import dev.jted.ui.search.FindSteps;
import dev.jted.ui.search.FindSteps.SeekDirection;
import dev.jted.ui.search.FindSteps.SeekResult;
import dev.jted.workspace.Notices.Notice;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The script API for what the user does with keys in the focused pane. Macros call it. */
record ScriptKeyboard(Ui ui, Scripting scripting) implements Keyboard {
  private static final int LOOK_MILLIS = 2;
  private static final int MOST_LOOKS = 5000;

  void run(Command command) {
    if (ui.replay().isOn()) {
      View view = view();
      if (command.isOnText() && !command.name().startsWith("move.")) {
        awaitSyntax(view);
      }
    }
    ui.awaitOperand(command, ui.view());
    perform(() -> command.action().accept(ui.view()));
  }

  @Override
  public void type(String text) {
    View view = view();
    for (int point : text.replace("\r\n", "\n").codePoints().toArray()) {
      awaitSyntax(view);
      switch (point) {
        case '\n' -> view.newline();
        case '\t' -> ui.commands().named("edit.tab").action().accept(view);
        default -> view.type(Character.toString(point));
      }
    }
  }

  @Override
  public void paste(String text) {
    View view = view();
    view.apply(Clip.pasted(Text.of(text)).paste(view.state()), "Paste", EditOrigin.SCRIPT);
  }

  @Override
  public void complete(String word) {
    WordSuggestion.complete(view(), word);
  }

  @Override
  public void answer(String text, String row) {
    if (!(ui.stack().focused() instanceof ScriptableDialog dialog)) {
      throw new Refusal("Nothing is asking for the answer \"" + text + "\".");
    }
    perform(() -> dialog.answer(text, row));
  }

  @Override
  public void find(Sought sought, Direction direction) {
    View view = view();
    if (sought.pattern().isEmpty()) {
      view.select(Selection.at(view.selection().primary().from()));
      return;
    }
    SeekDirection seek =
        switch (direction) {
          case FIRST -> SeekDirection.FIRST;
          case NEXT -> SeekDirection.NEXT;
          case PREVIOUS -> SeekDirection.PREVIOUS;
        };
    Optional<SeekResult> result = steps(view, sought).seek(seek);
    if (result.isEmpty() || (result.get().hasWrapped() && !sought.wraps())) {
      String side = seek == SeekDirection.PREVIOUS ? " before the cursor" : " after the cursor";
      throw new Refusal(
          "No match for \"%s\"%s%s."
              .formatted(sought.pattern(), result.isEmpty() ? "" : side, bounds(view, sought)));
    }
    ui.jumps().note();
    view.jump(Selection.of(result.get().match()));
  }

  @Override
  public void replaceMatch(Sought sought, String replacement) {
    FindSteps steps = steps(view(), sought);
    steps.replace(
        steps
            .selectedMatch()
            .orElseThrow(
                () -> new Refusal("The selection is no match for \"" + sought.pattern() + "\".")),
        replacement);
  }

  @Override
  public long replaceAll(Sought sought, String replacement) {
    return steps(view(), sought).replaceAll(replacement);
  }

  /**
   * Runs something that may edit any buffer. In a replay, it has failed if all that it did was to
   * show an error.
   */
  private void perform(Runnable action) {
    // An unread buffer has yet to take on its history, so there is no state to go back to.
    ui.workspace().buffers().stream()
        .filter(buffer -> !buffer.load().isDeferred())
        .forEach(scripting::include);
    if (!ui.replay().isOn()) {
      action.run();
      return;
    }
    View view = ui.view();
    Selection before = view.selection();
    ui.notices().clear();
    action.run();
    Optional<Notice> error = ui.notices().current().filter(Notice::isError);
    boolean hasMoved = !view.equals(ui.view()) || !before.equals(view.selection());
    if (error.isPresent() && !hasMoved && !(ui.stack().focused() instanceof ScriptableDialog)) {
      throw new Refusal(error.get().text());
    }
  }

  /**
   * The pane's view, ready for edits. It refuses while a dialog is open, as keys could not edit.
   */
  private View view() {
    if (ui.stack().focused() instanceof ScriptableDialog dialog) {
      throw new Refusal("\"" + dialog.subject() + "\" is waiting for an answer.");
    }
    scripting.include(ui.awaitLoaded(ui.buffer()));
    return ui.view();
  }

  private FindSteps steps(View view, Sought sought) {
    if (sought.pattern().isEmpty()) {
      throw new Refusal("The pattern is empty.");
    }
    Finder finder =
        Finder.compile(
            sought.pattern(), sought.isRegex(), sought.matchesCase(), sought.isWholeWord());
    return new FindSteps(ui, view, finder.within(spans(view, sought)));
  }

  /** The spans to search. A per-line replay searches only its line, so as to edit no other. */
  private List<Range> spans(View view, Sought sought) {
    Selection selection = view.selection();
    if (sought.isInSelection()) {
      if (selection.isEmpty()) {
        throw new Refusal("Nothing is selected to search in.");
      }
      return selection.ranges().stream().filter(range -> !range.isEmpty()).toList();
    } else if (!ui.replay().isByLine()) {
      return List.of();
    }
    Block lines = Block.of(view.text(), selection.primary());
    return List.of(
        new Range(view.text().lineStart(lines.first()), view.text().lineEnd(lines.last())));
  }

  private String bounds(View view, Sought sought) {
    if (sought.isInSelection()) {
      return " in the selection";
    }
    return ui.replay().isByLine()
        ? " in line " + (view.text().lineOf(view.selection().head()) + 1)
        : "";
  }

  /**
   * Waits for the highlighter to reach the cursor. Pairs and indentation depend on whether the
   * cursor is in a string or a comment, and a script, unlike a person, does not pause.
   */
  private void awaitSyntax(View view) {
    Text text = view.text();
    int line = text.lineOf(view.selection().ranges().getLast().head());
    if (text.lineEnd(line) - text.lineStart(line) <= Columns.LONG_LINE) {
      var known = new CompletableFuture<Boolean>();
      look(view, line, MOST_LOOKS, known);
      ui.waiter().await(() -> "Reading the syntax", known);
    }
  }

  private void look(View view, int line, int looksLeft, CompletableFuture<Boolean> known) {
    if (known.isDone() || looksLeft == 0 || view.document().syntax().knownSpans(line).isPresent()) {
      known.complete(true);
    } else {
      ui.tasks().after(LOOK_MILLIS, () -> look(view, line, looksLeft - 1, known));
    }
  }
}
