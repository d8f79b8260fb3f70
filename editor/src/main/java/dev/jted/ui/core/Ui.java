package dev.jted.ui.core;

import dev.jted.system.Environment;
import dev.jted.task.Event;
import dev.jted.task.Tasks;
import dev.jted.terminal.input.Key;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.Jumps;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context that every component and command gets: the workspace, the component stack, the
 * keymap, the theme, navigation and waiting.
 */
public final class Ui {
  private final Workspace workspace;
  private final ComponentStack stack = new ComponentStack(this::theme);
  private final Commands commands = new Commands();
  private final Waiter waiter;
  private final Jumps jumps;
  private final Event<Key> keys = new Event<>();
  private final List<Supplier<String>> activities = new ArrayList<>();
  private final Map<String, InputHistory> histories = new HashMap<>();
  private final ReplayState replay = new ReplayState();
  private Recorder recorder = Recorder.OFF;
  private @Nullable Theme theme;

  public Ui(Workspace workspace, Runnable redraw) {
    this.workspace = workspace;

    this.waiter = new Waiter(workspace.tasks(), redraw);
    this.jumps = new Jumps(workspace);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Tasks tasks() {
    return workspace.tasks();
  }

  public Environment environment() {
    return workspace.environment();
  }

  public Settings settings() {
    return workspace.settings();
  }

  /** The buffer in the focused pane. */
  public Buffer buffer() {
    return workspace.buffer();
  }

  /** The view in the focused pane. */
  public View view() {
    return workspace.view();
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

  public Jumps jumps() {
    return jumps;
  }

  public Navigation navigation() {
    return new Navigation(this);
  }

  /**
   * Has the owner run a task once no command is waiting, so that it may change buffers. For any
   * thread.
   */
  public void whenIdle(Runnable task) {
    tasks().execute(() -> waiter.execute(task));
  }

  /** The event for each key, published after the key is handled and before the next frame. */
  public Event<Key> keys() {
    return keys;
  }

  /** Adds a source of progress text to the status line. An empty string shows nothing. */
  public void showActivity(Supplier<String> source) {
    activities.add(source);
  }

  public List<Supplier<String>> activities() {
    return Collections.unmodifiableList(activities);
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

  public Recorder recorder() {
    return recorder;
  }

  public void use(Recorder next) {
    recorder = next;
  }

  public ReplayState replay() {
    return replay;
  }

  /** A hint with the key that a command has now. */
  public Hint hint(String command, String label) {
    return new Hint(commands.keyOf(command), label);
  }

  /** A hint with the keys of one or two actions, spelled short. */
  public Hint hint(String label, DialogAction... actions) {
    var keys = new StringJoiner(" ");
    for (DialogAction action : actions) {
      keys.add(commands.keyOf(action.command()));
    }
    return Hint.abbreviated(keys.toString(), label);
  }

  public Hint scrollHint() {
    return hint(
        "scroll", DialogAction.UP, DialogAction.DOWN, DialogAction.PAGE_UP, DialogAction.PAGE_DOWN);
  }

  /** The input history that the fields of a name share. */
  public InputHistory history(String name) {
    return histories.computeIfAbsent(name, _ -> new InputHistory());
  }

  public Notices notices() {
    return workspace.notices();
  }

  /** Runs a command as its key would. */
  public void run(Command command) {
    switch (command.operand()) {
      case EDITOR -> stack.closeOverlays();
      case BUFFER, DOCUMENT -> {
        stack.closeOverlays();
        // The pane may be showing another kind of item.
        workspace.show(workspace.buffer());
      }
      case TEXT, WHOLE_TEXT, COMPONENT -> {}
    }
    View view =
        command.isOnText() ? stack.focused().text().orElse(workspace.view()) : workspace.view();
    awaitOperand(command, view);
    recorder.command(command, view, () -> command.action().accept(view));
  }

  /** Waits for as much of a large file as a command needs. */
  public void awaitOperand(Command command, View view) {
    boolean needsAll =
        switch (command.operand()) {
          case EDITOR, COMPONENT -> false;
          case TEXT -> isNearEnd(view);
          case WHOLE_TEXT, BUFFER, DOCUMENT -> true;
        };
    if (needsAll) {
      workspace.buffers().stream()
          .filter(buffer -> buffer.document().equals(view.document()))
          .forEach(this::awaitLoaded);
    }
  }

  /** Waits until a buffer is loaded. A command needs this only for files besides its operand. */
  public Buffer awaitLoaded(Buffer buffer) {
    if (buffer.isLoading()) {
      waiter.await(() -> "Loading " + buffer.name(), buffer.load().ready().handle((_, _) -> true));
      buffer.load().finish();
    }
    return buffer;
  }

  /** Whether a command could take the end of what has loaded for the end of the file. */
  private static boolean isNearEnd(View view) {
    int line = view.text().lineOf(view.selection().ranges().getLast().to());
    return view.text().lineCount() - line <= 2 * view.viewport().height();
  }
}
