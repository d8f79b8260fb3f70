package dev.jted.ui;

import dev.jted.edit.Clip;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Burst;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.ComponentStack;
import dev.jted.ui.core.ScriptCall;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The editor on its terminal: draws the stack of components and routes input to it. Only the wiring
 * sees it; a topic is handed the parts that it uses.
 */
public final class Editor {
  private final Terminal terminal;
  private final Ui ui;
  private final GitMarks git;
  private final PaneGrid grid;
  private final DiskWatch diskWatch;
  private final Configuration configuration;
  private String title = "";
  private @Nullable Exit exit;

  public Editor(Workspace workspace, Terminal terminal) {
    this.terminal = terminal;
    this.ui = new Ui(workspace, this::draw);
    this.git = new GitMarks(workspace);
    this.grid = new PaneGrid(ui);
    grid.addGutterColumn(buffer -> new GitColumn(git.hunks(buffer)));
    this.diskWatch = new DiskWatch(ui, git);
    this.configuration = new Configuration(ui, terminal);
    ui.stack().add(grid);
    ui.stack().add(new StatusLine(ui, git));
    ui.stack().add(new MessageLine(ui));
  }

  public Ui ui() {
    return ui;
  }

  public Terminal terminal() {
    return terminal;
  }

  public PaneGrid grid() {
    return grid;
  }

  public GitMarks git() {
    return git;
  }

  public DiskWatch diskWatch() {
    return diskWatch;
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

  /** Goes to the shell, and returns when that continues the editor. */
  public void suspend() {
    terminal.suspend();
    diskWatch.check();
  }

  public void draw() {
    try {
      terminal.draw(ui.stack()::draw);
    } catch (RuntimeException | Error failure) {
      // Most likely the newest component is at fault; without it, the message can be shown.
      ui.notices().report(failure);
      ui.stack().closeOverlays();
      ui.stack().closeDock();
      ui.stack().close(Slot.LIST);
      terminal.draw(ui.stack()::draw);
    }
    Buffer buffer = ui.buffer();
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
          ui.waiter().interrupt();
        }
        fromUser(
            () -> {
              key(key);
              ui.keys().publish(key);
            });
      }
      case Paste paste -> fromUser(() -> paste(paste.text()));
      case Burst burst -> burst(burst);
      case Mouse mouse -> ui.waiter().input(() -> mouse(mouse));
      case Input.Resized size -> terminal.resize(size.columns(), size.rows());
      case Input.Focused _ -> diskWatch.check();
      case Input.Background background -> configuration.followBackground(background.light());
      case Input.Closed _ -> {} // The event loop ends the process.
    }
  }

  private void fromUser(Runnable handling) {
    ui.waiter()
        .input(
            () -> {
              if (exit == null) {
                ui.notices().clear();
                ui.recorder().input(handling);
              }
            });
  }

  private void mouse(Mouse mouse) {
    if (mouse.action() == Mouse.Action.PRESS) {
      ui.notices().clear();
    }
    ui.recorder().mouse(mouse, () -> ui.stack().mouse(mouse));
  }

  private void key(Key key) {
    ComponentStack stack = ui.stack();
    List<DialogAction> actions = ui.commands().actionsOf(key);
    for (Component passive : stack.passive()) {
      if (consumes(passive, actions, key)) {
        return;
      }
    }
    Component focused = stack.focused();
    if (consumes(focused, actions, key)) {
      return;
    }
    Optional<Command> command = ui.commands().lookUp(focused.contexts(), key);
    String typed = key.text();
    if (command.isPresent()) {
      runInScope(command.get(), focused);
    } else if (typed != null) {
      focused
          .text()
          .ifPresent(
              view ->
                  ui.recorder().step(ScriptCall.of("type", typed), view, () -> view.type(typed)));
    }
  }

  private static boolean consumes(Component component, List<DialogAction> actions, Key key) {
    for (DialogAction action : actions) {
      if (component.perform(action)) {
        return true;
      }
    }
    return component.key(key);
  }

  private void runInScope(Command command, Component focused) {
    if (command.operand() == Command.Operand.DOCUMENT && !focused.admits(command)) {
      ui.notices().info("\"" + command.title() + "\" works in a pane. Escape goes there.");
    } else if (!command.isOnText() || focused.text().isPresent()) {
      ui.run(command);
    }
  }

  /**
   * Handles a burst of fast input. A pane treats it as a paste. Elsewhere, and during a wait, it is
   * handled as keys, so that an Enter in it acts.
   */
  private void burst(Burst burst) {
    if (!ui.waiter().isBusy() && ui.stack().isCentreFocused()) {
      fromUser(() -> paste(Text.of(burst.text())));
    } else {
      burst.keys().forEach(key -> ui.tasks().guarded(() -> accept(key)));
    }
  }

  private void paste(Text pasted) {
    ComponentStack stack = ui.stack();
    stack.closePassiveOverlays();
    Clip clip = Clip.pasted(pasted);
    stack.focused().text().ifPresent(view -> paste(clip, view));
  }

  private void paste(Clip clip, View view) {
    Runnable action = () -> view.apply(clip.paste(view.stateForInput()), "Paste");
    // A paste can be too large to make a string of for nothing.
    if (ui.recorder().isOn()) {
      ui.recorder().step(ScriptCall.of("paste", clip.text().toString()), view, action);
    } else {
      action.run();
    }
  }
}
