package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.file.save.ChangedOnDiskException;
import dev.jted.system.Environment;
import dev.jted.task.Job;
import dev.jted.terminal.Terminal;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.core.Waiter;
import dev.jted.ui.dialog.DiffViewer;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.Save;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.Reload;
import dev.jted.workspace.document.EditOrigin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The save pipeline: runs the hooks, tidies, and writes if the file is as expected. Anything that
 * prevents the write becomes a question, and the buffer is kept.
 */
public final class Saving {
  private final Ui ui;

  private final FailedSaves failures;
  private final List<Consumer<Buffer>> hooks = new ArrayList<>();
  private final Set<Buffer> inHooks = new HashSet<>();

  public Saving(Ui ui, Terminal terminal) {
    this.ui = ui;

    this.failures =
        new FailedSaves(
            ui,
            terminal,
            this::attempt,
            request -> saveAs(request.buffer(), request.format(), request.then()));
  }

  /**
   * Adds a hook that runs before each save, and may edit the buffer. If it throws a {@link
   * Refusal}, the save continues and shows its message.
   */
  public Job beforeSave(Consumer<Buffer> hook) {
    hooks.add(hook);
    return () -> hooks.remove(hook);
  }

  /** Saves with no questions, as a script needs it: any obstacle is a {@link Refusal}. */
  public void saveOrRefuse(Buffer buffer) {
    buffer.document().requireWritable();
    List<String> hookFailures = prepare(requireLoaded(buffer));
    saveUntouched(buffer);
    reportSavedDespite(hookFailures, buffer);
  }

  /** Like {@link #saveOrRefuse} without hooks and tidying, for a change that was reviewed. */
  public void saveUntouched(Buffer buffer) {
    Path path =
        buffer.path().orElseThrow(() -> new Refusal("Cannot save: the buffer has no file name."));
    requireWritable(requireLoaded(buffer), path);
    try {
      write(new SaveRequest(buffer, path, buffer.format(), () -> {}));
    } catch (ChangedOnDiskException e) {
      throw new Refusal("Cannot save " + buffer.name() + ": it changed on disk.");
    } catch (IOException e) {
      throw Refusal.cannot("save " + buffer.name(), e);
    }
  }

  /** Saves as Ctrl+S does, asking what it must, and goes on only once the file is written. */
  public void save(Buffer buffer, Runnable then) {
    save(buffer, buffer.format(), then);
  }

  /** Saves buffers in turn, and stops at the first that is not saved. */
  public void saveEach(Iterator<Buffer> buffers, Runnable then) {
    if (!buffers.hasNext()) {
      then.run();
      return;
    }
    Buffer buffer = buffers.next();
    if (buffer.path().isEmpty()) {
      ui.workspace().panes().reveal(buffer);
    }
    save(buffer, () -> saveEach(buffers, then));
  }

  void save(Buffer buffer, Format format, Runnable then) {
    if (buffer.path().isEmpty()) {
      saveAs(buffer, format, then);
      return;
    }
    Path path = buffer.path().get();
    requireWritable(requireLoaded(buffer), path);
    prepareAndAttempt(new SaveRequest(buffer, path, format, then));
  }

  void saveAs(Buffer buffer, Format format, Runnable then) {
    Environment environment = ui.environment();
    PathPrompt.ask(
        ui,
        "Save as",
        buffer.path().map(environment::display).orElse(""),
        path -> {
          var request = new SaveRequest(requireLoaded(buffer), path, format, then);
          Optional<Buffer> holder = ui.workspace().find(path);
          if (holder.equals(Optional.of(buffer))) {
            save(buffer, format, then);
          } else if (holder.isPresent() || Files.isDirectory(path)) {
            throw new Refusal(
                "Cannot save as "
                    + environment.display(path)
                    + ": it is "
                    + (holder.isPresent() ? "open in another buffer." : "a folder."));
          } else if (Files.exists(path)) {
            requireWritable(buffer, path);
            SaveRequest replacing = allowingOverwrite(request);
            Question.ask(
                ui,
                environment.display(path) + " exists. Replace it?",
                new Choice("y", "replace", () -> prepareAndAttempt(replacing)),
                new Choice("n", "another name", () -> saveAs(buffer, format, then)));
          } else {
            prepareAndAttempt(request);
          }
        });
  }

  /** Reloads a buffer from its file, as an undo step. */
  void reload(Buffer buffer, Waiter.Work<Contents, IOException> reading) {
    Text text = buffer.text();
    Reload reload =
        ui.waiter()
            .runOrRefuse(
                "Reading " + buffer.name(),
                "reload " + buffer.name(),
                () -> Reload.to(reading.run(), text));
    if (!reload.contents().stamp().exists()) {
      throw new Refusal("Cannot reload " + buffer.name() + ": there is no such file.");
    }
    reload.applyTo(buffer);
    ui.notices()
        .info(
            "Reloaded "
                + buffer.name()
                + (reload.changes().isEmpty() ? "." : ". Undo brings back what was here."));
  }

  /**
   * Refuses a buffer whose file could be read only in part, since saving would cut the file short.
   */
  private Buffer requireLoaded(Buffer buffer) {
    ui.awaitLoaded(buffer).load().finish();
    return buffer;
  }

  private void requireWritable(Buffer buffer, Path path) {
    boolean isOwnFile = buffer.path().equals(Optional.of(path));
    if (isOwnFile) {
      buffer.checkWritable();
    }
    FilePaths.readOnlyReason(path)
        .filter(_ -> !buffer.isUnlocked(path))
        .ifPresent(
            reason -> {
              throw new Refusal(
                  "Cannot save "
                      + ui.environment().display(path)
                      + ": it is read-only ("
                      + reason
                      + "). Use Save as"
                      + (isOwnFile ? " or Unlock." : "."));
            });
  }

  /** The request, allowed to overwrite the file's current version if the user then agrees. */
  private SaveRequest allowingOverwrite(SaveRequest request) {
    try {
      return request.over(
          ui.waiter().runToEnd("Checking " + nameOf(request), () -> Stamp.of(request.path())));
    } catch (IOException e) {
      throw Refusal.cannot("save " + nameOf(request), e);
    }
  }

  private String nameOf(SaveRequest request) {
    return ui.environment().display(request.path());
  }

  private void askAboutClash(SaveRequest request) {
    Buffer buffer = request.buffer();
    SaveRequest overwriting = allowingOverwrite(request);
    var overwrite = new Choice("o", "overwrite it", () -> attempt(overwriting));
    var compare = new Choice("d", "see the difference", () -> showClash(request));
    if (!request.isForOwnFile()) {
      Question.ask(
          ui, "Another program has just written " + nameOf(request) + ".", overwrite, compare);
      return;
    }
    Question.ask(
        ui,
        buffer.name() + " changed on disk since it was read.",
        overwrite,
        new Choice(
            "r",
            "reload it",
            () -> reload(buffer, () -> Reload.read(request.path(), request.format().encoding()))),
        compare);
  }

  private void showClash(SaveRequest request) {
    Text onDisk =
        ui.waiter()
            .runOrRefuse(
                "Reading", "read " + nameOf(request), () -> TextFiles.read(request.path()).text());
    DiffViewer.open(
        ui,
        "From the file on disk (-) to your buffer (+)",
        onDisk,
        request.buffer().text(),
        () -> askAboutClash(request));
  }

  private void prepareAndAttempt(SaveRequest request) {
    List<String> hookFailures = prepare(request.buffer());
    attempt(
        request.followedBy(
            () -> {
              reportSavedDespite(hookFailures, request.buffer());
              request.then().run();
            }));
  }

  private void attempt(SaveRequest request) {
    try {
      write(request);
    } catch (ChangedOnDiskException e) {
      askAboutClash(request);
      return;
    } catch (IOException e) {
      failures.ask(request, e);
      return;
    }
    request.then().run();
  }

  private void write(SaveRequest request) throws IOException {
    String name = nameOf(request);
    var save =
        new Save(
            ui.workspace(), request.buffer(), request.path(), request.format(), request.expected());
    Optional<Sudo> sudo = request.sudo();
    save.finish(
        ui.waiter()
            .runToEnd(
                "Saving " + name,
                () -> sudo.isPresent() ? sudo.get().write(save, name) : save.write()));
    ui.notices().info("Saved " + name);
  }

  private void reportSavedDespite(List<String> hookFailures, Buffer buffer) {
    if (!hookFailures.isEmpty()) {
      ui.notices().error("Saved " + buffer.name() + ". " + String.join(" ", hookFailures));
    }
  }

  /** Runs the hooks and tidies the text. Returns the messages of the hooks that failed. */
  private List<String> prepare(Buffer buffer) {
    var failures = new ArrayList<String>();
    // A hook may itself save, which must not call the hooks again.
    if (buffer.document().isReadOnly() || !inHooks.add(buffer)) {
      return failures;
    }
    try {
      for (Consumer<Buffer> hook : List.copyOf(hooks)) {
        try {
          hook.accept(buffer);
        } catch (Refusal refusal) {
          failures.add(String.valueOf(refusal.getMessage()));
        }
      }
    } finally {
      inHooks.remove(buffer);
    }
    buffer
        .document()
        .edit(
            buffer
                .preferences()
                .tidy(
                    buffer.saved().text(),
                    buffer.text(),
                    buffer.format().lineEnd().inText(),
                    buffer.language()),
            "Tidy for saving",
            EditOrigin.FORMATTER);
    return failures;
  }
}
