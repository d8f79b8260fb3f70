package dev.jted.ui.kit;

import dev.jted.task.Tasks;
import dev.jted.ui.command.Commands;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** What every component needs: its place in the stack, the theme, the keymap and the workspace. */
public final class Stage {
  private final Workspace workspace;
  private final Stack stack = new Stack();
  private final Commands commands = new Commands();
  private final Waiter waiter;
  private @Nullable Theme theme;

  public Stage(Workspace workspace, Runnable redraw) {
    this.workspace = workspace;
    this.waiter = new Waiter(workspace.tasks(), redraw);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Tasks tasks() {
    return workspace.tasks();
  }

  public Stack stack() {
    return stack;
  }

  public Commands commands() {
    return commands;
  }

  public Waiter waiter() {
    return waiter;
  }

  public Theme theme() {
    if (theme == null) {
      theme = Theme.shipped("mocha");
    }
    return theme;
  }

  public void use(Theme theme) {
    this.theme = theme;
  }

  /** A hint with the key that a command has now. */
  public Hint hint(String command, String label) {
    return new Hint(commands.keyOf(command), label);
  }
}
