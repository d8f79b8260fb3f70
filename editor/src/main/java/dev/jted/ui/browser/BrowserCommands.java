package dev.jted.ui.browser;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.system.Environment;
import dev.jted.ui.Editor;
import dev.jted.ui.browser.Listing.Entry;
import dev.jted.ui.command.Topic;
import dev.jted.ui.kit.Labels;
import dev.jted.ui.kit.Prompt;
import dev.jted.ui.kit.Question;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The browser's commands, among them those that create, rename and delete files. */
public final class BrowserCommands {
  private final Editor editor;
  private final Workspace workspace;
  private final Browser browser;

  private BrowserCommands(Editor editor) {
    this.editor = editor;
    this.workspace = editor.workspace();
    this.browser = new Browser(editor);
  }

  public static Browser install(Editor editor) {
    var commands = new BrowserCommands(editor);
    commands.declare();
    return commands.browser;
  }

  private void declare() {
    Topic outside = editor.commands().topic("The browser");
    outside.command("browser.toggle", "File browser", "Ctrl+B", browser::toggle);
    outside.command(
        "browser.reveal",
        "Reveal the current file in the browser",
        "Alt+B",
        () ->
            browser.reveal(
                workspace
                    .buffer()
                    .path()
                    .orElseThrow(() -> new Refusal("This buffer has no file."))));
    outside.command(
        "browser.side",
        "Move the browser to the other side, left or right",
        "",
        () -> {
          editor
              .configuration()
              .set(
                  Option.BROWSER_SIDE,
                  workspace.settings().get(Option.BROWSER_SIDE).equals("left") ? "right" : "left");
          if (!editor.stage().stack().isOpen(browser)) {
            browser.toggle();
          }
        });

    Topic inside = editor.commands().topic("In the browser", Browser.CONTEXT);
    inside.command("browser.open", "Open the chosen file or folder", "Enter Right", browser::enter);
    inside.command("browser.up", "Go up a folder", "Backspace Left", browser::goUp);
    inside.command("browser.create", "Create a file or folder", "n Insert", this::create);
    inside.command(
        "browser.rename", "Rename or move the chosen file", "r F2", () -> rename(chosen()));
    inside.command("browser.delete", "Delete the chosen file", "d Delete", () -> delete(chosen()));
    inside.command(
        "browser.hidden", "Show or hide hidden and ignored files", ".", browser::toggleConcealed);
  }

  private Entry chosen() {
    return browser
        .chosen()
        .filter(entry -> !entry.name().equals(Listing.UP))
        .orElseThrow(() -> new Refusal("Choose a file in the browser first."));
  }

  private void create() {
    Path folder = browser.folder();
    Prompt.ask(
        editor.stage(),
        "New file, or folder/",
        "",
        typed -> {
          Path path = vacant(folder, typed);
          boolean isFolder = typed.endsWith("/");
          try {
            Files.createDirectories(isFolder ? path : Objects.requireNonNull(path.getParent()));
            if (!isFolder) {
              Files.createFile(path);
            }
          } catch (IOException e) {
            throw Refusal.cannot("create " + typed, e);
          }
          browser.reveal(path);
          if (!isFolder) {
            editor.open(path);
          }
        });
  }

  private void rename(Entry entry) {
    Path folder = browser.folder();
    Prompt.ask(
        editor.stage(),
        "Rename to",
        entry.name(),
        typed -> {
          if (typed.equals(entry.name())) {
            return;
          }
          Path target = vacant(folder, typed);
          Path real = FilePaths.identity(folder).resolve(entry.name());
          var moves = new HashMap<Buffer, Path>();
          for (Buffer buffer : workspace.buffers()) {
            buffer
                .path()
                .map(
                    path ->
                        path.startsWith(entry.path())
                            ? entry.path().relativize(path)
                            : real.relativize(FilePaths.identity(path)))
                .filter(rest -> !rest.startsWith(".."))
                .ifPresent(rest -> moves.put(editor.whole(buffer), target.resolve(rest)));
          }
          try {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.move(entry.path(), target);
          } catch (IOException e) {
            throw Refusal.cannot("rename " + entry.name(), e);
          }
          moves.forEach(workspace::locate);
          browser.reveal(target);
        });
  }

  private void delete(Entry entry) {
    try {
      List<Path> doomed = editor.waiter().run(() -> "Counting", () -> innermostFirst(entry.path()));
      String inside =
          doomed.size() > 1 ? " and the " + Labels.count(doomed.size() - 1, "item") + " in it" : "";
      Question.ask(
          editor.stage(),
          "Delete " + entry.name() + inside + "? This cannot be undone.",
          new Question.Choice("y", "delete", () -> deleteAll(entry, doomed)),
          new Question.Choice("n", "keep", () -> {}));
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.cannot("delete " + entry.name(), e);
    }
  }

  /** Deletes only what was counted, so that a file that came since stops it. */
  private void deleteAll(Entry entry, List<Path> doomed) {
    try {
      editor
          .waiter()
          .runToEnd(
              "Deleting",
              () -> {
                for (Path path : doomed) {
                  Files.deleteIfExists(path);
                }
                return doomed;
              });
      editor.notices().info("Deleted " + entry.name());
    } catch (IOException e) {
      throw Refusal.cannot("delete " + entry.name(), e);
    } finally {
      editor.watching().check();
    }
  }

  /** Links are not followed. */
  private static List<Path> innermostFirst(Path path) throws IOException {
    try (Stream<Path> walk = Files.walk(path)) {
      return walk.toList().reversed();
    }
  }

  private Path vacant(Path folder, String typed) {
    if (typed.isBlank()) {
      throw new Refusal("Type a name, or press Escape.");
    }
    Path path = new Environment(folder, workspace.environment().variables()).resolve(typed);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) || workspace.find(path).isPresent()) {
      throw new Refusal(typed + " already exists. Choose another name.");
    }
    return path;
  }
}
