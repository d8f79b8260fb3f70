package dev.jted.app;

import dev.jted.terminal.Terminal;
import dev.jted.ui.Editor;
import dev.jted.ui.browser.Browser;
import dev.jted.ui.browser.BrowserCommands;
import dev.jted.ui.build.BuildCommands;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Ui;
import dev.jted.ui.editing.Clipboard;
import dev.jted.ui.editing.CursorCommands;
import dev.jted.ui.editing.EditCommands;
import dev.jted.ui.editing.MovementCommands;
import dev.jted.ui.editing.UndoCommands;
import dev.jted.ui.files.FileCommands;
import dev.jted.ui.files.RecoveryOffers;
import dev.jted.ui.files.Saving;
import dev.jted.ui.git.CompareCommands;
import dev.jted.ui.git.ConflictCommands;
import dev.jted.ui.git.GitCommands;
import dev.jted.ui.help.HelpCommands;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.script.Scripting;
import dev.jted.ui.script.TransformCommands;
import dev.jted.ui.search.SearchCommands;
import dev.jted.ui.structure.FoldCommands;
import dev.jted.ui.structure.SelectionCommands;
import dev.jted.ui.view.PaneCommands;
import dev.jted.ui.view.ViewCommands;
import dev.jted.workspace.Workspace;

/** An editor with all its commands. The order here is the order of the help. */
record Wiring(
    Editor editor,
    Browser browser,
    RecoveryOffers recoveryOffers,
    Scripting scripting,
    BuildCommands builds)
    implements AutoCloseable {
  static Wiring of(Workspace workspace, Terminal terminal) {
    var editor = new Editor(workspace, terminal);
    Ui ui = editor.ui();
    var navigation = new Navigation(ui);
    var saving = new Saving(ui, editor.configuration(), terminal);
    HelpCommands.install(ui);
    FileCommands.install(ui, navigation, editor.grid(), editor::exit, editor::suspend, saving);
    RecoveryOffers recoveryOffers = RecoveryOffers.install(ui, navigation);
    UndoCommands.install(ui);
    Reviews reviews = Reviews.install(ui, saving);
    Clipboard.install(ui, terminal);
    LocationCommands locations = LocationCommands.install(ui, navigation);
    SearchCommands.install(ui, navigation, editor.grid(), reviews, locations);
    BuildCommands builds = BuildCommands.install(ui, navigation, saving, locations);
    TransformCommands.install(ui, reviews);
    Scripting scripting = Scripting.install(ui, navigation, saving);
    PaneCommands.install(ui, editor.grid());
    Browser browser =
        BrowserCommands.install(ui, navigation, editor.diskWatch(), editor.configuration());
    EditCommands.install(ui, editor.grid());
    CursorCommands.install(ui);
    MovementCommands.install(ui, navigation);
    SelectionCommands.install(ui, editor.grid());
    FoldCommands.install(ui, editor.grid());
    GitCommands.install(ui, navigation, editor.git(), locations);
    ConflictCommands.install(ui, editor.grid());
    CompareCommands.install(ui);
    ViewCommands.install(ui, navigation, editor.configuration(), terminal);
    EditCommands.installForPrompts(ui);
    return new Wiring(editor, browser, recoveryOffers, scripting, builds);
  }

  @Override
  public void close() {
    editor.diskWatch().close();
    builds.close();
    scripting.close();
  }
}
