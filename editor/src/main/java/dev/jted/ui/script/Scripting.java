package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.scripting.Console;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Scripts;
import dev.jted.system.Environment;
import dev.jted.task.Event;
import dev.jted.task.Job;
import dev.jted.task.Latest;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.files.Saving;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.script.Transcript.LineKind;
import dev.jted.workspace.Notices.Notice;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.UndoGroup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The persistent script context that the console, init.js and {@code --run} share. It is made on
 * first use. Each evaluation is one undo step in each buffer, and is rolled back if it fails.
 */
public final class Scripting implements AutoCloseable {
  private static final String INIT = "init.js";

  private final Ui ui;
  private final Saving saving;
  private final LocationCommands locations;
  private final Transcript transcript = new Transcript();
  private final Registrations registrations = new Registrations();
  private final Event<Buffer> openHooks = new Event<>();
  private Consumer<String> printer = line -> transcript.add(Transcript.LineKind.OUTPUT, line);
  private @Nullable Console console;
  private @Nullable ConsolePanel panel;

  /** The evaluations under way: a hook or a command may run inside a script. */
  private final Deque<UndoGroup> batches = new ArrayDeque<>();

  private Scripting(Ui ui, Saving saving, LocationCommands locations) {
    this.ui = ui;
    this.saving = saving;
    this.locations = locations;
    ui.workspace()
        .events()
        .opened
        .subscribe(
            buffer -> {
              if (batches.isEmpty()) {
                ui.waiter().execute(() -> opened(buffer));
              } else {
                opened(buffer);
              }
            });
  }

  public static Scripting install(Ui ui, Saving saving, LocationCommands locations) {
    var scripting = new Scripting(ui, saving, locations);
    Topic topic = ui.commands().topic("JavaScript");
    topic.command("console.toggle", "JavaScript console", "Alt+K", scripting::togglePanel);
    topic.command("console.clear", "Clear the console", "", scripting.transcript::clear);
    topic.command(
        "console.init",
        "Open init.js",
        "",
        () -> ui.navigation().open(initScript(ui.environment())));
    return scripting;
  }

  /** Sends {@code console.log} elsewhere than to the console's panel. */
  public void printTo(Consumer<String> next) {
    printer = next;
  }

  /**
   * Runs the user's init.js once the engine has loaded in the background, then {@code then}. Both
   * happen again whenever that file is saved.
   */
  public void runInitScript(Runnable then) {
    Path file = initScript(ui.environment());
    var loading = new Latest(ui.tasks());
    ui.workspace()
        .events()
        .saved
        .subscribe(
            buffer -> {
              if (FilePaths.same(buffer.path().orElseThrow(), file)) {
                load(
                    loading,
                    file,
                    _ -> {
                      ui.notices().info("Saved and reloaded " + INIT + ".");
                      then.run();
                    });
              }
            });
    if (!Files.exists(file)) {
      then.run();
      return;
    }
    load(
        loading,
        file,
        alreadyOpen -> {
          then.run();
          alreadyOpen.stream()
              .filter(buffer -> buffer.path().isPresent() && !buffer.isLoading())
              .forEach(this::opened);
        });
  }

  /** Loads init.js, then gives the listener the buffers that were open before it ran. */
  private void load(Latest loading, Path file, Consumer<List<Buffer>> then) {
    loading.compute(
        () -> {
          Scripts.warmUp();
          return TextFiles.read(file).text().toString();
        },
        source ->
            ui.waiter()
                .execute(
                    () -> {
                      List<Buffer> alreadyOpen = ui.workspace().buffers();
                      registrations.dispose(INIT);
                      try {
                        run(INIT, () -> console().load(source, INIT));
                      } catch (ScriptException e) {
                        report(e);
                      } finally {
                        then.accept(alreadyOpen);
                      }
                    }),
        failure -> ui.notices().report(Refusal.cannot("run " + INIT, failure)));
  }

  /** Evaluates a script and formats its value. Throws {@link CancellationException} if stopped. */
  public String evaluate(String source, String name) throws ScriptException {
    return run(name, () -> console().evaluate(source, name));
  }

  /**
   * Runs a script for as long as {@code another} says so, all as one undo step. If it fails, its
   * edits stay; they are taken back only if the user stops it.
   */
  public void repeat(String source, String name, Supplier<String> label, BooleanSupplier another)
      throws ScriptException {
    run(name, label, true, () -> console().repeat(source, name, another).thenApply(_ -> ""));
  }

  /** The error as {@code name:line: cause}. */
  public static String describe(ScriptException error) {
    return error.scriptName()
        + (error.scriptLine() > 0 ? ":" + error.scriptLine() : "")
        + ": "
        + error.getMessage();
  }

  @Override
  public void close() {
    if (console != null) {
      console.close();
    }
  }

  List<String> complete(String textBeforeCursor) {
    return ui.waiter()
        .<List<String>, RuntimeException>await(
            () -> "Completing", console().complete(textBeforeCursor), console()::stop);
  }

  /** Calls a function that a script handed over. Its failure is shown and stops nothing else. */
  void call(int callback, Buffer buffer) {
    try {
      runCallback(callback, buffer);
    } catch (ScriptException e) {
      report(e);
    } catch (CancellationException e) {
      // It may have been stopped in a hook, and the save has then said what became of the file.
      String earlier =
          ui.notices().current().filter(Notice::isError).map(said -> said.text() + "\n").orElse("");
      ui.notices()
          .error(earlier + "The script was stopped, and its unsaved edits were taken back.");
    }
  }

  /** Calls a before-save hook. Its failure is thrown as a refusal, which the save reports. */
  void callBeforeSave(int callback, Buffer buffer) {
    try {
      runCallback(callback, buffer);
    } catch (ScriptException e) {
      transcript.add(LineKind.ERROR, describe(e));
      throw new Refusal("A hook failed: " + describe(e));
    } catch (CancellationException e) {
      throw new Refusal("A hook was stopped, and its edits were taken back.");
    }
  }

  void print(String line) {
    printer.accept(line);
  }

  Job onOpen(int callback) {
    return openHooks.subscribe(
        buffer -> {
          if (!buffer.isClosed()) {
            call(callback, buffer);
          }
        });
  }

  Registrations registrations() {
    return registrations;
  }

  /** Adds a buffer to the running scripts' undo groups. Call it before a script may edit it. */
  void include(Buffer buffer) {
    batches.forEach(batch -> batch.include(buffer));
  }

  private void runCallback(int callback, Buffer buffer) throws ScriptException {
    run(
        registrations.sourceOf(callback),
        () -> console().call(callback, buffer.id()).thenApply(_ -> ""));
  }

  private String run(String source, Supplier<CompletableFuture<String>> start)
      throws ScriptException {
    return run(source, () -> "Running the script", false, start);
  }

  private String run(
      String source,
      Supplier<String> label,
      boolean keepsFailedEdits,
      Supplier<CompletableFuture<String>> start)
      throws ScriptException {
    var batch = new UndoGroup();
    batches.push(batch);
    Job crediting = registrations.enter(source);
    boolean keepsEdits = false;
    try {
      String value =
          ui.waiter().<String, ScriptException>await(label, start.get(), console()::stop);
      keepsEdits = true;
      return value;
    } catch (ScriptException e) {
      keepsEdits = keepsFailedEdits;
      throw e;
    } finally {
      batches.pop();
      crediting.cancel();
      if (!keepsEdits) {
        batch.rollBack();
      }
      batch.end();
    }
  }

  /** Runs the open hooks, then returns to the active buffer if they opened other files. */
  private void opened(Buffer buffer) {
    Buffer active = ui.buffer();
    openHooks.publish(buffer);
    if (!active.equals(ui.buffer()) && !active.isClosed()) {
      ui.workspace().panes().reveal(active);
    }
  }

  private void report(ScriptException error) {
    transcript.add(Transcript.LineKind.ERROR, describe(error));
    ui.notices().error(describe(error));
  }

  public static Path initScript(Environment environment) {
    return environment.folders().settings().resolve(INIT);
  }

  private Console console() {
    if (console == null) {
      console =
          new Console(
              new ScriptHost(ui, saving, locations, this),
              ui.tasks(),
              TransformCommands.lib(ui.environment()));
    }
    return console;
  }

  private void togglePanel() {
    if (panel == null) {
      panel = new ConsolePanel(ui, this, transcript);
      ui.tasks().workers().execute(Scripts::warmUp);
    }
    ui.stack().toggle(panel);
  }
}
