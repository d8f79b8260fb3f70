package dev.jted.ui.core;

import dev.jted.task.Tasks;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What every component and command needs: the workspace, the stack, the keymap, the theme and
 * waiting.
 */
public final class Ui {
  private final Workspace workspace;
  private final ComponentStack stack = new ComponentStack();
  private final Commands commands = new Commands();
  private final Waiter waiter;
  private final Map<String, EnteredTexts> entered = new HashMap<>();
  private @Nullable Theme theme;

  public Ui(Workspace workspace, Runnable redraw) {
    this.workspace = workspace;
    this.waiter = new Waiter(workspace.tasks(), redraw);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Tasks tasks() {
    return workspace.tasks();
  }

  public ComponentStack stack() {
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

  /** What has been entered in the fields that go by a name. */
  public EnteredTexts entered(String name) {
    return entered.computeIfAbsent(name, _ -> new EnteredTexts());
  }

  public Notices notices() {
    return workspace.notices();
  }

  /** Runs a command as its key would. */
  public void run(Command command) {
    if (command.isOnText()) {
      View view = stack.focused().text().orElse(workspace.view());
      command.action().accept(isNearEnd(view) ? awaitLoaded(view) : view);
    } else {
      stack.closeOverlays();
      command.action().accept(workspace.view());
    }
  }

  /** Waits for the rest of a large file, for a command that needs all of it. */
  public Buffer awaitLoaded(Buffer buffer) {
    CompletableFuture<Boolean> loaded = buffer.load().ready().handle((_, _) -> true);
    waiter.<Boolean, RuntimeException>await(
        () -> "Loading " + buffer.name(), loaded, () -> loaded.cancel(false));
    buffer.load().finish();
    return buffer;
  }

  /** The same for the buffer that a view shows, if it shows one. */
  public View awaitLoaded(View view) {
    for (Buffer buffer : workspace.buffers()) {
      if (buffer.isLoading() && buffer.document().equals(view.document())) {
        awaitLoaded(buffer);
      }
    }
    return view;
  }

  /** Whether a command could take the end of what has loaded for the end of the file. */
  private static boolean isNearEnd(View view) {
    int line = view.text().lineOf(view.selection().ranges().getLast().to());
    return view.text().lineCount() - line <= 2 * view.viewport().height();
  }
}
