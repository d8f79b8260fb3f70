package dev.jted.app;

import dev.jted.terminal.Terminal;
import dev.jted.ui.Editor;
import dev.jted.ui.browser.Browser;
import dev.jted.ui.browser.BrowserCommands;
import dev.jted.ui.editing.Clipboard;
import dev.jted.ui.editing.CursorCommands;
import dev.jted.ui.editing.EditCommands;
import dev.jted.ui.editing.MovementCommands;
import dev.jted.ui.editing.UndoCommands;
import dev.jted.ui.files.FileCommands;
import dev.jted.ui.files.Recovering;
import dev.jted.ui.files.Saving;
import dev.jted.ui.help.HelpCommands;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.script.Scripting;
import dev.jted.ui.script.TransformCommands;
import dev.jted.ui.search.SearchCommands;
import dev.jted.ui.view.GitCommands;
import dev.jted.ui.view.PaneCommands;
import dev.jted.ui.view.ViewCommands;
import dev.jted.workspace.Workspace;

/** An editor with all its commands. The order here is the order of the help. */
record Assembly(Editor editor, Browser browser, Recovering recovering, Scripting scripting)
    implements AutoCloseable {
  static Assembly of(Workspace workspace, Terminal terminal) {
    var editor = new Editor(workspace, terminal);
    var saving = new Saving(editor);
    HelpCommands.install(editor);
    FileCommands.install(editor, saving);
    Recovering recovering = Recovering.install(editor);
    UndoCommands.install(editor);
    Reviews reviews = Reviews.install(editor, saving);
    Clipboard.install(editor);
    SearchCommands.install(editor, reviews);
    TransformCommands.install(editor, reviews);
    Scripting scripting = Scripting.install(editor, saving);
    PaneCommands.install(editor);
    Browser browser = BrowserCommands.install(editor);
    EditCommands.install(editor);
    CursorCommands.install(editor);
    MovementCommands.install(editor);
    GitCommands.install(editor);
    ViewCommands.install(editor);
    EditCommands.installForPrompts(editor);
    return new Assembly(editor, browser, recovering, scripting);
  }

  @Override
  public void close() {
    editor.watching().close();
    scripting.close();
  }
}
