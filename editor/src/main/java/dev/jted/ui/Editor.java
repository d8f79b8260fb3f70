package dev.jted.ui;

import dev.jted.edit.Clip;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.text.LineEnds;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import dev.jted.ui.kit.Component;
import dev.jted.ui.kit.Stack;
import dev.jted.ui.kit.Stage;
import dev.jted.ui.kit.Waiter;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.Jumps;
import dev.jted.workspace.Notices;
import dev.jted.workspace.View;
import dev.jted.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The editor on its terminal: draws the stack of components and routes input to it. */
public final class Editor {
  private final Workspace workspace;
  private final Terminal terminal;
  private final Stage stage;
  private final Desk desk;
  private final Jumps jumps;
  private final GitMarks git;
  private final Watching watching;
  private final Configuration configuration;
  private String title = "";
  private @Nullable Exit exit;

  /** How a run ended. */
  public enum Exit {
    QUIT,
    ABORTED
  }

  public Editor(Workspace workspace, Terminal terminal) {
    this.workspace = workspace;
    this.terminal = terminal;
    this.stage = new Stage(workspace, this::draw);
    this.jumps = new Jumps(workspace);
    this.git = new GitMarks(workspace);
    this.desk = new Desk(stage, git);
    this.watching = new Watching(stage, git);
    this.configuration = new Configuration(stage, terminal);
    stage.stack().add(desk);
    stage.stack().add(new StatusLine(stage, git));
    stage.stack().add(new MessageLine(stage));
  }

  public Workspace workspace() {
    return workspace;
  }

  public Notices notices() {
    return workspace.notices();
  }

  public Terminal terminal() {
    return terminal;
  }

  public Stage stage() {
    return stage;
  }

  public Commands commands() {
    return stage.commands();
  }

  public Waiter waiter() {
    return stage.waiter();
  }

  public Desk desk() {
    return desk;
  }

  public Jumps jumps() {
    return jumps;
  }

  public GitMarks git() {
    return git;
  }

  public Watching watching() {
    return watching;
  }

  public Configuration configuration() {
    return configuration;
  }

  public Optional<Exit> exit() {
    return Optional.ofNullable(exit);
  }

  public void exit(Exit how) {
    exit = how;
  }

  public void draw() {
    try {
      terminal.draw(stage.stack()::draw);
    } catch (RuntimeException | Error failure) {
      // Most likely the newest component is at fault; without it, the message can be shown.
      notices().report(failure);
      stage.stack().closeOverlays();
      stage.stack().closeDock();
      terminal.draw(stage.stack()::draw);
    }
    Buffer buffer = workspace.buffer();
    String next = (buffer.isModified() ? "● " : "") + buffer.shortName() + " - jted";
    if (!next.equals(title)) {
      title = next;
      terminal.title(title);
    }
  }

  public void accept(Input input) {
    switch (input) {
      case Key key -> {
        if (key.name().equals("Escape")) {
          waiter().interrupt();
        }
        fromUser(() -> key(key));
      }
      case Paste paste ->
          fromUser(
              () -> stage.stack().focused().text().ifPresent(view -> paste(view, paste.text())));
      case Mouse mouse -> waiter().input(() -> stage.stack().mouse(mouse));
      case Input.Resized size -> terminal.resize(size.columns(), size.rows());
      case Input.Focused _ -> watching.check();
      case Input.Background background -> configuration.followBackground(background.light());
      case Input.Closed _ -> {} // The event loop ends the process.
    }
  }

  /** Runs a command as its key would. */
  public void run(Command command) {
    if (command.isOnText()) {
      View view = stage.stack().focused().text().orElse(workspace.view());
      command.action().accept(isNearEnd(view) ? whole(view) : view);
    } else {
      stage.stack().closeOverlays();
      command.action().accept(workspace.view());
    }
  }

  /** Waits for the rest of a large file, for a command that needs all of it. */
  public Buffer whole(Buffer buffer) {
    CompletableFuture<Boolean> loaded = buffer.loaded().handle((_, _) -> true);
    waiter()
        .<Boolean, RuntimeException>await(
            () -> "Loading " + buffer.name(), loaded, () -> loaded.cancel(false));
    buffer.finishLoading();
    return buffer;
  }

  /** The same for the buffer that a view shows, if it shows one. */
  public View whole(View view) {
    for (Buffer buffer : workspace.buffers()) {
      if (buffer.isLoading() && buffer.document().equals(view.document())) {
        whole(buffer);
      }
    }
    return view;
  }

  /** Shows a place in the current buffer, with the focus on it. */
  public void goTo(Position position) {
    Buffer buffer = workspace.buffer();
    if (position.line() >= buffer.text().lineCount() - 1) {
      whole(buffer);
    }
    workspace.view().jump(Selection.at(position.in(buffer.text())));
    stage.stack().focusCentre();
  }

  /** Opens a file in the focused pane, as a jump that can be gone back from. */
  public Buffer open(Path path) {
    jumps.note();
    Buffer buffer = workspace.open(path);
    stage.stack().focusCentre();
    return buffer;
  }

  private void fromUser(Runnable handling) {
    waiter()
        .input(
            () -> {
              if (exit == null) {
                notices().clear();
                handling.run();
              }
            });
  }

  private void key(Key key) {
    Stack stack = stage.stack();
    if (stack.top().filter(top -> top.isPassive() && top.key(key)).isPresent()) {
      return;
    }
    Component focused = stack.focused();
    if (focused.key(key)) {
      return;
    }
    Optional<Command> command = commands().lookUp(focused.contexts(), key);
    String typed = key.text();
    if (command.isPresent()) {
      command.filter(found -> !found.isOnText() || focused.text().isPresent()).ifPresent(this::run);
    } else if (typed != null) {
      focused.text().ifPresent(view -> view.type(typed));
    }
  }

  /** Whether a command could take the end of what has loaded for the end of the file. */
  private static boolean isNearEnd(View view) {
    int line = view.text().lineOf(view.selection().ranges().getLast().to());
    return view.text().lineCount() - line <= 2 * view.viewport().height();
  }

  private static void paste(View view, Text pasted) {
    Text text = LineEnds.convertPasted(pasted, "\n");
    view.apply(new Clip(text, false).paste(view.state()), "Paste");
  }
}
