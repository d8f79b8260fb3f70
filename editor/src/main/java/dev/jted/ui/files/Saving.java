package dev.jted.ui.files;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.file.save.DamagedFileException;
import dev.jted.system.Environment;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.Editor;
import dev.jted.ui.kit.DiffViewer;
import dev.jted.ui.kit.Question;
import dev.jted.ui.kit.Question.Choice;
import dev.jted.ui.kit.Waiter;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Reload;
import dev.jted.workspace.Save;
import dev.jted.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Saves buffers. Whatever stands in the way becomes a question, and the buffer is kept. */
public final class Saving {
  private final Editor editor;
  private final Workspace workspace;
  private final List<Consumer<Buffer>> hooks = new ArrayList<>();
  private final Set<Buffer> inHooks = new HashSet<>();

  /** One save, and what follows if it succeeds. */
  private record Request(Buffer buffer, Path path, Format format, Runnable then) {}

  public Saving(Editor editor) {
    this.editor = editor;
    this.workspace = editor.workspace();
  }

  /** Runs before each save, and may edit the buffer. */
  public void beforeSave(Consumer<Buffer> hook) {
    hooks.add(hook);
  }

  /** Saves with no questions, as a script needs it: any obstacle is a {@link Refusal}. */
  public void saveOrRefuse(Buffer buffer) {
    buffer.document().requireWritable();
    prepare(editor.whole(buffer));
    saveUntouched(buffer);
  }

  /** The same without hooks and tidying, for a change that the user has reviewed as it is. */
  public void saveUntouched(Buffer buffer) {
    Path path =
        buffer.path().orElseThrow(() -> new Refusal("Cannot save: the buffer has no file name."));
    requireWritable(editor.whole(buffer), path);
    if (hasChangedOnDisk(buffer, path)) {
      throw new Refusal("Cannot save " + buffer.name() + ": it changed on disk.");
    }
    try {
      write(new Request(buffer, path, buffer.format(), () -> {}));
    } catch (IOException e) {
      throw Refusal.cannot("save " + buffer.name(), e);
    }
  }

  void save(Buffer buffer, Runnable then) {
    save(buffer, buffer.format(), then);
  }

  void save(Buffer buffer, Format format, Runnable then) {
    if (buffer.path().isEmpty()) {
      saveAs(buffer, format, then);
      return;
    }
    var request = new Request(editor.whole(buffer), buffer.path().get(), format, then);
    requireWritable(buffer, request.path);
    checkAndAttempt(request);
  }

  void saveAs(Buffer buffer, Format format, Runnable then) {
    Environment environment = workspace.environment();
    PathPrompt.ask(
        editor,
        "Save as",
        buffer.path().map(environment::display).orElse(""),
        path -> {
          var request = new Request(editor.whole(buffer), path, format, then);
          Optional<Buffer> holder = workspace.find(path);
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
            Question.ask(
                editor.stage(),
                environment.display(path) + " exists. Replace it?",
                new Choice("y", "replace", () -> attempt(request)),
                new Choice("n", "another name", () -> saveAs(buffer, format, then)));
          } else {
            attempt(request);
          }
        });
  }

  /** Makes a buffer what its file is now, as an undo step. */
  void reload(Buffer buffer, Waiter.Work<Contents, IOException> reading) {
    Text text = buffer.text();
    try {
      Reload reload =
          editor
              .waiter()
              .run(() -> "Reading " + buffer.name(), () -> Reload.to(reading.run(), text));
      if (!reload.contents().stamp().exists()) {
        throw new Refusal("Cannot reload " + buffer.name() + ": there is no such file.");
      }
      reload.applyTo(buffer);
      editor
          .notices()
          .info(
              "Reloaded "
                  + buffer.name()
                  + (reload.changes().isEmpty() ? "." : ". Undo brings back what was here."));
    } catch (IOException e) {
      throw Refusal.cannot("reload " + buffer.name(), e);
    }
  }

  private void requireWritable(Buffer buffer, Path path) {
    if (buffer.path().equals(Optional.of(path))) {
      buffer.checkWritable();
    }
    FilePaths.readOnlyReason(path)
        .ifPresent(
            reason -> {
              throw new Refusal(
                  "Cannot save "
                      + workspace.environment().display(path)
                      + ": it is read-only ("
                      + reason
                      + "). Use Save as.");
            });
  }

  private boolean hasChangedOnDisk(Buffer buffer, Path path) {
    Stamp stamp = buffer.stamp();
    try {
      return editor
          .waiter()
          .runToEnd(
              "Checking " + buffer.name(), () -> Files.exists(path) && !stamp.isCurrent(path));
    } catch (IOException unreadable) {
      return true;
    }
  }

  private void askAboutClash(Request request) {
    Buffer buffer = request.buffer;
    Question.ask(
        editor.stage(),
        buffer.name() + " changed on disk since it was read.",
        new Choice("o", "overwrite it", () -> attempt(request)),
        new Choice(
            "r",
            "reload it",
            () -> reload(buffer, () -> Reload.read(request.path, request.format.encoding()))),
        new Choice("d", "see the difference", () -> showClash(request)));
  }

  private void showClash(Request request) {
    try {
      Text onDisk = editor.waiter().run(() -> "Reading", () -> TextFiles.read(request.path).text());
      DiffViewer.open(
          editor.stage(),
          "From the file on disk (-) to your buffer (+)",
          onDisk,
          request.buffer.text(),
          () -> askAboutClash(request));
    } catch (IOException e) {
      throw Refusal.cannot("read " + request.buffer.name(), e);
    }
  }

  private void checkAndAttempt(Request request) {
    boolean isOwnFile = request.buffer.path().equals(Optional.of(request.path));
    if (isOwnFile && hasChangedOnDisk(request.buffer, request.path)) {
      askAboutClash(request);
    } else {
      attempt(request);
    }
  }

  private void attempt(Request request) {
    String name = workspace.environment().display(request.path);
    prepare(request.buffer);
    try {
      write(request);
    } catch (UnencodableException e) {
      askAboutEncoding(request, e);
      return;
    } catch (IOException e) {
      Question.ask(
          editor.stage(),
          "Cannot save "
              + name
              + ": "
              + Failures.cause(e)
              + (e instanceof DamagedFileException
                  ? ". Your text is still here."
                  : ". The file is unchanged and your text is still here."),
          new Choice("a", "Save as", () -> saveAs(request.buffer, request.format, request.then)),
          new Choice("t", "try again", () -> checkAndAttempt(request)));
      return;
    }
    request.then.run();
  }

  private void askAboutEncoding(Request request, UnencodableException failure) {
    Text text = request.buffer.text();
    long offset = text.snap(failure.offset());
    Position place = Position.of(text, offset);
    workspace.show(request.buffer);
    workspace.view().jump(Selection.at(offset));
    var utf8 =
        new Request(
            request.buffer, request.path, request.format.with(Encoding.UTF_8), request.then);
    Question.ask(
        editor.stage(),
        "Not saved: "
            + request.format.encoding().label()
            + " cannot hold "
            + failure.character()
            + " at line "
            + (place.line() + 1)
            + ", column "
            + (place.column() + 1)
            + ".",
        new Choice("u", "save as UTF-8", () -> checkAndAttempt(utf8)));
  }

  private void write(Request request) throws IOException {
    Buffer buffer = request.buffer;

    String name = workspace.environment().display(request.path);
    var save = new Save(workspace, buffer, request.path, request.format);
    save.finish(editor.waiter().runToEnd("Saving " + name, save::write));
    // What a hook had to say matters more.
    if (editor.notices().current().filter(Notices.Notice::isError).isEmpty()) {
      editor.notices().info("Saved " + name);
    }
    editor.configuration().saved(request.path);
  }

  private void prepare(Buffer buffer) {
    // A hook may itself save, which must not call the hooks again.
    if (buffer.document().isReadOnly() || !inHooks.add(buffer)) {
      return;
    }
    try {
      List.copyOf(hooks).forEach(hook -> hook.accept(buffer));
    } finally {
      inHooks.remove(buffer);
    }
    buffer
        .document()
        .edit(
            buffer
                .preferences()
                .tidy(buffer.savedText(), buffer.text(), buffer.format().lineEnd().inText()),
            "Tidy for saving");
  }
}
