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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
  private final Events events;
  private final List<Supplier<String>> activities = new ArrayList<>();
  private final Map<String, EnteredTexts> entered = new HashMap<>();
  private final ReplayState replay = new ReplayState();
  private Recorder recorder = Recorder.OFF;
  private @Nullable Theme theme;

  public Ui(Workspace workspace, Runnable redraw) {
    this.workspace = workspace;
    this.events = new Events(workspace.tasks());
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

  /**
   * Has the owner run a task once no command is waiting, so that it may change buffers. For any
   * thread.
   */
  public void whenIdle(Runnable task) {
    tasks().execute(() -> waiter.execute(task));
  }

  public Events events() {
    return events;
  }

  /** Has the status line show what is going on, whenever the source has a word on it. */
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
      run(command, isNearEnd(view) ? awaitLoaded(view) : view);
    } else {
      stack.closeOverlays();
      run(command, workspace.view());
    }
  }

  private void run(Command command, View view) {
    recorder.command(command, view, () -> command.action().accept(view));
  }

  /** Waits for the rest of a large file, for a command that needs all of it. */
  public Buffer awaitLoaded(Buffer buffer) {
    CompletableFuture<Boolean> loaded = buffer.load().ready().handle((_, _) -> true);
    waiter.await(() -> "Loading " + buffer.name(), loaded);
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
