package dev.jted.ui.browser;

import dev.jted.failure.Refusal;
import dev.jted.task.Job;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.DiskWatch;
import dev.jted.ui.browser.FolderListing.FolderEntry;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.ListCursor;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The side panel that lists one folder. */
public final class Browser implements Component {
  static final String CONTEXT = "browser";

  private static final int WIDTH = 30;

  private final Ui ui;
  private final Navigation navigation;
  private final DiskWatch diskWatch;
  private final ListCursor cursor = new ListCursor();
  private @Nullable FolderListing listing;
  private boolean showsConcealed;
  private Job refreshing = Job.NONE;

  Browser(Ui ui, Navigation navigation, DiskWatch diskWatch) {
    this.ui = ui;
    this.navigation = navigation;
    this.diskWatch = diskWatch;
    diskWatch.onChange(this::refresh);
  }

  /** Opens on a folder and takes the focus. */
  public void show(Path folder) {
    show(folder, folder);
  }

  /** The same, with the cursor on one of the folder's entries if it is listed. */
  void show(Path folder, Path chosen) {
    refreshing.cancel();
    boolean all = showsConcealed;
    Path project = ui.workspace().projectRoot();
    try {
      FolderListing next =
          ui.waiter()
              .run(() -> "Reading the folder", () -> FolderListing.read(folder, project, all));
      listing = next;
      cursor.reset(next.entries().size(), next.indexOf(chosen).orElse(next.first()));
    } catch (IOException e) {
      throw Refusal.cannot("list " + ui.workspace().environment().display(folder), e);
    }
    diskWatch.browse(Optional.of(folder));
    ui.stack().focus(this);
  }

  /** Shows a path in its folder, even if it is hidden or ignored. */
  void reveal(Path path) {
    Path folder = existing(Objects.requireNonNullElse(path.getParent(), path));
    show(folder, path);
    if (!showsConcealed
        && Files.exists(path)
        && !chosen().map(FolderEntry::path).equals(Optional.of(path))) {
      showsConcealed = true;
      show(folder, path);
    }
  }

  /** The folder last shown; at first, that of the current file. */
  public Path folder() {
    Path fallback =
        ui.workspace()
            .buffer()
            .path()
            .map(Path::getParent)
            .orElse(ui.workspace().environment().workingFolder());
    return existing(listing == null ? fallback : listing.folder());
  }

  /** The entry under the cursor, while the browser is open. */
  Optional<FolderEntry> chosen() {
    boolean hasEntry = listing != null && !listing.entries().isEmpty() && ui.stack().isOpen(this);
    return hasEntry
        ? Optional.ofNullable(listing).map(shown -> shown.entries().get(cursor.index()))
        : Optional.empty();
  }

  void toggle() {
    if (ui.stack().focused().equals(this)) {
      ui.stack().close(this);
    } else if (ui.stack().isOpen(this)) {
      ui.stack().focus(this);
    } else {
      show(folder(), ui.workspace().buffer().path().orElse(folder()));
    }
  }

  void toggleConcealed() {
    showsConcealed = !showsConcealed;
    show(folder(), chosen().map(FolderEntry::path).orElse(folder()));
  }

  void enter() {
    chosen()
        .ifPresent(
            entry -> {
              if (entry.isFolder()) {
                show(entry.path(), folder());
              } else {
                navigation.open(entry.path());
              }
            });
  }

  void goUp() {
    Path folder = folder();
    show(Objects.requireNonNullElse(folder.getParent(), folder), folder);
  }

  @Override
  public Slot slot() {
    return ui.workspace().settings().get(Option.BROWSER_SIDE).equals("right")
        ? Slot.RIGHT
        : Slot.LEFT;
  }

  @Override
  public int extent(int width, int height) {
    return Math.min(WIDTH, width / 3);
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("browser.open", "open"),
        new Hint("Tab", "editor"),
        Hint.CLOSE,
        ui.hint("browser.create", "new"),
        ui.hint("browser.rename", "rename"),
        ui.hint("browser.delete", "delete"),
        ui.hint("browser.hidden", "hidden"),
        ui.hint("browser.up", "up"));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    FolderListing shown = Objects.requireNonNull(listing);
    Theme theme = ui.theme();
    boolean isLeft = slot() == Slot.LEFT;
    canvas.fill(theme.of(Face.PANEL));
    Borders.column(canvas, isLeft ? canvas.width() - 1 : 0, theme.of(Face.BORDER, Face.PANEL));
    Canvas body = canvas.clip(isLeft ? 0 : 1, 0, canvas.width() - 1, canvas.height());
    body.text(
        1,
        0,
        Labels.tail(ui.workspace().environment().display(shown.folder()), body.width() - 2),
        theme.of(focused ? Face.TITLE : Face.DIM, Face.PANEL));
    Optional<Path> current = ui.workspace().buffer().path();
    cursor.draw(
        body.clip(0, 1, body.width(), body.height() - 1),
        theme,
        focused,
        (row, index, ground) -> {
          FolderEntry entry = shown.entries().get(index);
          Face face =
              current.equals(Optional.of(entry.path()))
                  ? Face.ACCENT
                  : entry.isConcealed() ? Face.DIM : entry.isFolder() ? Face.FOLDER : null;
          Style style = face == null ? ground : theme.of(face).over(ground);
          if (row.text(1, 0, entry.name() + (entry.isFolder() ? "/" : ""), style) > row.width()) {
            row.text(row.width() - 1, 0, "…", style);
          }
        });
  }

  @Override
  public boolean key(Key key) {
    switch (key.toString()) {
      case "Escape" -> ui.stack().close(this);
      case "Tab" -> ui.stack().focusCentre();
      case "Home" -> cursor.move(Integer.MIN_VALUE / 2);
      case "End" -> cursor.move(Integer.MAX_VALUE / 2);
      default -> {
        return cursor.key(key);
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    // The second click of a double click would land in the folder that the first opened.
    if (pointer.isPress() && pointer.clicks() > 1) {
      return;
    }
    if (pointer.isPress()) {
      ui.stack().focus(this);
    }
    if (cursor.mouse(pointer)) {
      enter();
    }
  }

  @Override
  public void closed() {
    refreshing.cancel();
    diskWatch.browse(Optional.empty());
  }

  private void refresh() {
    if (listing == null || !ui.stack().isOpen(this)) {
      return;
    }
    FolderListing before = listing;
    boolean all = showsConcealed;
    Path project = ui.workspace().projectRoot();
    refreshing.cancel();
    refreshing =
        ui.tasks()
            .background(
                () -> FolderListing.read(existing(before.folder()), project, all),
                next -> {
                  if (before.equals(listing)) {
                    int index =
                        chosen()
                            .map(entry -> next.indexOf(entry.path()).orElse(cursor.index()))
                            .orElse(0);
                    listing = next;
                    cursor.reset(next.entries().size(), index);
                    diskWatch.browse(Optional.of(next.folder()));
                  }
                },
                failure -> ui.notices().report(Refusal.cannot("list " + before.folder(), failure)));
  }

  private static Path existing(Path folder) {
    Path parent = folder.getParent();
    return parent == null || Files.isDirectory(folder) ? folder : existing(parent);
  }
}
