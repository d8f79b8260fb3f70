package dev.jted.app;

import dev.jted.terminal.Terminal;
import dev.jted.ui.Editor;
import dev.jted.ui.browser.Browser;
import dev.jted.ui.browser.BrowserCommands;
import dev.jted.ui.build.BuildCommands;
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
import dev.jted.ui.macro.MacroCommands;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.script.Scripting;
import dev.jted.ui.script.TransformCommands;
import dev.jted.ui.script.TransformPanelCommands;
import dev.jted.ui.search.SearchCommands;
import dev.jted.ui.servers.ServerCommands;
import dev.jted.ui.structure.FoldCommands;
import dev.jted.ui.structure.SelectionCommands;
import dev.jted.ui.view.PaneCommands;
import dev.jted.ui.view.ViewCommands;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.servers.Servers;
import org.jspecify.annotations.Nullable;

/**
 * An editor with all its commands. The order here is the order of the help. The constructor adds
 * only as far as the first frame's hints reach, and {@link #finish} the rest.
 */
final class Wiring implements AutoCloseable {
  private final Editor editor;
  private final Ui ui;
  private final Saving saving;
  private final RecoveryOffers recoveryOffers;
  private final Reviews reviews;
  private final LocationCommands locations;
  private final BuildCommands builds;
  private final TransformCommands transforms;
  private final Scripting scripting;
  private final Browser browser;
  private @Nullable Servers servers;

  Wiring(Workspace workspace, Terminal terminal) {
    editor = new Editor(workspace, terminal);
    ui = editor.ui();
    saving = new Saving(ui, terminal);
    HelpCommands.install(ui, terminal);
    FileCommands.install(ui, editor.grid(), editor::exit, editor::suspend, saving);
    recoveryOffers = RecoveryOffers.install(ui);
    UndoCommands.install(ui);
    reviews = Reviews.install(ui, saving);
    Clipboard.install(ui, terminal);
    locations = LocationCommands.install(ui);
    SearchCommands.install(ui, editor.grid(), reviews, locations);
    builds = BuildCommands.install(ui, saving, locations);
    browser = BrowserCommands.install(ui, editor.diskWatch(), editor.configuration());
    transforms = TransformCommands.install(ui, reviews);
    scripting = Scripting.install(ui, saving, locations);
  }

  void finish() {
    TransformPanelCommands.install(ui, reviews, transforms);
    MacroCommands.install(ui, scripting);
    PaneCommands.install(ui, editor.grid());
    EditCommands.install(ui);
    CursorCommands.install(ui);
    MovementCommands.install(ui);
    SelectionCommands.install(ui, editor.grid());
    FoldCommands.install(ui, editor.grid());
    GitCommands.install(ui, editor.git(), locations);
    ConflictCommands.install(ui, editor.grid());
    CompareCommands.install(ui);
    ViewCommands.install(ui, editor.configuration(), editor.terminal());
    EditCommands.installForPrompts(ui);
    ui.commands().declareActions(ui.stack()::perform);
  }

  /** Like {@link #finish}, and adds language servers, which a headless run does without. */
  void finishForUser() {
    finish();
    Servers started = ServerCommands.install(ui, editor.grid(), locations, reviews, saving);
    servers = started;
    editor.diskWatch().changed.subscribe(_ -> started.scanDisk());
  }

  Editor editor() {
    return editor;
  }

  Browser browser() {
    return browser;
  }

  RecoveryOffers recoveryOffers() {
    return recoveryOffers;
  }

  Scripting scripting() {
    return scripting;
  }

  @Override
  public void close() {
    editor.diskWatch().close();
    builds.close();
    if (servers != null) {
      servers.close();
    }
    scripting.close();
  }
}
