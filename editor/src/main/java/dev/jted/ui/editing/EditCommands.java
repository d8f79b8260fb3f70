package dev.jted.ui.editing;

import dev.jted.edit.LineEdits;
import dev.jted.edit.State;
import dev.jted.edit.code.Comments;
import dev.jted.edit.code.Indenting;
import dev.jted.edit.code.Typing;
import dev.jted.edit.cursor.Motion;
import dev.jted.ui.command.Topic;
import dev.jted.ui.completion.WordSuggestion;
import dev.jted.ui.core.Ui;
import dev.jted.ui.structure.MoveCommands;
import dev.jted.ui.textarea.Field;
import dev.jted.workspace.document.View;

/** The commands that edit text. */
public final class EditCommands {
  private static final String DELETING = "Deleting";

  private EditCommands() {}

  public static void install(Ui ui) {
    Topic topic = ui.commands().topic("Editing");
    topic.onText("edit.newline", "New line", "Enter Shift+Enter", View::newline);
    topic.edit(
        "edit.tab",
        "Type a level of indentation, or indent the selected lines",
        "Tab",
        Typing::tab);
    topic.onText(
        "delete.left",
        "Delete to the left",
        "Backspace",
        view -> view.applyRepeatable(Typing.backspace(view.state()), DELETING));
    topic.onText(
        "delete.right",
        "Delete to the right",
        "Delete",
        view -> view.applyRepeatable(Motion.RIGHT.delete(view.state()), DELETING));
    topic.edit(
        "delete.word-left",
        "Delete a word to the left",
        "Alt+Backspace Ctrl+Backspace",
        Motion.WORD_LEFT::delete);
    topic.edit(
        "delete.word-right",
        "Delete a word to the right",
        "Ctrl+Delete Alt+Delete",
        Motion.WORD_RIGHT::delete);
    topic.edit("line.indent", "Indent lines", "", Indenting::indent);
    topic.edit("line.outdent", "Outdent lines", "Shift+Tab", Indenting::outdent);
    IndentCommands.declare(ui, topic);
    topic.onText(
        "line.comment",
        "Toggle comment",
        "Ctrl+/",
        view -> view.toggle(Comments::toggle, "Toggle comment"));
    MoveCommands.declare(topic);
    topic.edit("line.duplicate", "Duplicate lines or the selection", "Alt+D", LineEdits::duplicate);
    topic.edit("line.delete", "Delete lines", "Ctrl+K Ctrl+Shift+K", LineEdits::delete);
    topic.edit("line.join", "Join lines", "Alt+Shift+J", LineEdits::join);
    topic.onWholeText(
        "line.sort",
        "Sort lines",
        "",
        view -> {
          State state = view.state();
          view.apply(ui.waiter().run("Sorting", () -> LineEdits.sort(state)), "Sort lines");
        });
    topic.onDocument(
        "edit.complete", "Complete the word", "Ctrl+Space", () -> WordSuggestion.offer(ui));
    topic.onDocument(
        "edit.filter", "Filter through a shell command", "Alt+|", new ShellFilter(ui)::ask);
  }

  /** Readline's keys, for one-line fields. */
  public static void installForPrompts(Ui ui) {
    Topic topic = ui.commands().topic("In a one-line prompt", Field.ONE_LINE);
    topic.select(
        "prompt.start", "Move to the very start of the line", "Ctrl+A", Motion.LINE_START::move);
    topic.select("prompt.end", "Move to the very end of the line", "Ctrl+E", Motion.LINE_END::move);
    topic.edit(
        "prompt.delete-to-end", "Delete to the end of the line", "Ctrl+K", Motion.LINE_END::delete);
    topic.edit(
        "prompt.delete-to-start",
        "Delete to the start of the line",
        "Ctrl+U",
        Motion.LINE_START::delete);
    topic.edit(
        "prompt.delete-word",
        "Delete the word before the cursor",
        "Ctrl+W",
        Motion.WORD_LEFT::delete);
  }
}
