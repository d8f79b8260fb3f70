package dev.jted.ui.browser;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.system.Environment;
import dev.jted.ui.Configuration;
import dev.jted.ui.DiskWatch;
import dev.jted.ui.browser.FolderListing.FolderEntry;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.draw.Labels;
import dev.jted.workspace.buffer.Buffer;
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
public record BrowserCommands(
    Ui ui, Browser browser, DiskWatch diskWatch, Configuration configuration) {
  public static Browser install(Ui ui, DiskWatch diskWatch, Configuration configuration) {
    var browser = new Browser(ui, diskWatch);
    new BrowserCommands(ui, browser, diskWatch, configuration).declare();
    return browser;
  }

  private void declare() {
    Topic outside = ui.commands().topic("The browser");
    outside.command("browser.toggle", "File browser", "Ctrl+B", browser::toggle);
    outside.command(
        "browser.reveal",
        "Reveal the current file in the browser",
        "Alt+B",
        () -> browser.reveal(ui.buffer().requirePath()));
    outside.command(
        "browser.side",
        "Move the browser to the other side, left or right",
        "",
        () -> {
          configuration.set(
              Option.BROWSER_SIDE,
              ui.settings().get(Option.BROWSER_SIDE).equals("left") ? "right" : "left");
          if (!ui.stack().isOpen(browser)) {
            browser.toggle();
          }
        });

    Topic inside = ui.commands().topic("In the browser", Browser.CONTEXT);
    inside.command("browser.open", "Open the chosen file or folder", "Enter Right", browser::enter);
    inside.command(
        "browser.unfold", "Unfold or fold the chosen folder", "Space", browser::toggleUnfolded);
    inside.command("browser.up", "Go up a folder", "Backspace Left", browser::goUp);
    inside.command("browser.create", "Create a file or folder", "n Insert", this::create);
    inside.command(
        "browser.rename", "Rename or move the chosen file", "r F2", () -> rename(chosen()));
    inside.command("browser.delete", "Delete the chosen file", "d Delete", () -> delete(chosen()));
    inside.command(
        "browser.hidden", "Show or hide hidden and ignored files", ".", browser::toggleHidden);
  }

  private FolderEntry chosen() {
    return browser
        .chosen()
        .filter(entry -> !entry.name().equals(FolderListing.UP))
        .orElseThrow(() -> new Refusal("Choose a file in the browser first."));
  }

  private void create() {
    Path folder =
        browser
            .chosen()
            .filter(entry -> entry.isUnfolded() || entry.depth() > 0)
            .map(entry -> entry.isUnfolded() ? entry.path() : entry.parent())
            .orElse(browser.folder());
    Prompt.ask(
        ui,
        "New file, or folder/",
        "",
        typed -> {
          Path path = unusedPath(folder, typed);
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
            ui.navigation().open(path);
          }
        });
  }

  private void rename(FolderEntry entry) {
    Path folder = entry.parent();
    Prompt.ask(
        ui,
        "Rename to",
        entry.name(),
        typed -> {
          if (typed.equals(entry.name())) {
            return;
          }
          Path target = unusedPath(folder, typed);
          Path real = FilePaths.identity(folder).resolve(folder.relativize(entry.path()));
          var moves = new HashMap<Buffer, Path>();
          for (Buffer buffer : ui.workspace().buffers()) {
            buffer
                .path()
                .map(
                    path ->
                        path.startsWith(entry.path())
                            ? entry.path().relativize(path)
                            : real.relativize(FilePaths.identity(path)))
                .filter(rest -> !rest.startsWith(".."))
                .ifPresent(rest -> moves.put(ui.awaitLoaded(buffer), target.resolve(rest)));
          }
          try {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.move(entry.path(), target);
          } catch (IOException e) {
            throw Refusal.cannot("rename " + entry.name(), e);
          }
          moves.forEach(ui.workspace()::locate);
          ui.workspace().locations().ifPresent(list -> list.renamed(entry.path(), target));
          browser.reveal(target);
        });
  }

  private void delete(FolderEntry entry) {
    try {
      List<Path> doomed = ui.waiter().run("Counting", () -> innermostFirst(entry.path()));
      String inside =
          doomed.size() > 1 ? " and the " + Labels.count(doomed.size() - 1, "item") + " in it" : "";
      Question.ask(
          ui,
          "Delete " + entry.name() + inside + "? This cannot be undone.",
          new Question.Choice("y", "delete", () -> deleteAll(entry, doomed)),
          new Question.Choice("n", "keep", () -> {}));
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.cannot("delete " + entry.name(), e);
    }
  }

  /** Deletes only what was counted, so that a file that came since stops it. */
  private void deleteAll(FolderEntry entry, List<Path> doomed) {
    try {
      ui.waiter()
          .runToEnd(
              "Deleting",
              () -> {
                for (Path path : doomed) {
                  Files.deleteIfExists(path);
                }
                return doomed;
              });
      ui.notices().info("Deleted " + entry.name());
    } catch (IOException e) {
      throw Refusal.cannot("delete " + entry.name(), e);
    } finally {
      diskWatch.check();
    }
  }

  /** A path and everything below it, children before parents. Links are not followed. */
  private static List<Path> innermostFirst(Path path) throws IOException {
    try (Stream<Path> walk = Files.walk(path)) {
      return walk.toList().reversed();
    }
  }

  private Path unusedPath(Path folder, String typed) {
    if (typed.isBlank()) {
      throw new Refusal("Type a name, or press Escape.");
    }
    Path path = new Environment(folder, ui.environment().variables()).resolve(typed);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) || ui.workspace().find(path).isPresent()) {
      throw new Refusal(typed + " already exists. Choose another name.");
    }
    return path;
  }
}
