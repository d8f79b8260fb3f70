package dev.jted.ui.browser;

import dev.jted.failure.Refusal;
import dev.jted.task.Latest;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.DiskWatch;
import dev.jted.ui.browser.FolderListing.FolderEntry;
import dev.jted.ui.browser.FolderListing.ListingOptions;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.core.Waiter;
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
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The file browser: a side panel that lists one folder as a tree. */
public final class Browser implements Component {
  static final String CONTEXT = "browser";

  private static final int WIDTH = 30;

  /** The columns that a drag leaves to the browser, and to the panes. */
  private static final int LEAST_WIDTH = 12;

  private final Ui ui;
  private final DiskWatch diskWatch;
  private final ListCursor cursor = new ListCursor();
  private final Set<Path> unfolded = new HashSet<>();
  private @Nullable FolderListing listing;
  private @Nullable StatusWatch status;
  private boolean showsHidden;
  private final Latest refreshing;
  private Rect bounds = new Rect(0, 0, 0, 0);
  private OptionalInt draggedWidth = OptionalInt.empty();
  private boolean isResizing;

  Browser(Ui ui, DiskWatch diskWatch) {
    this.ui = ui;
    this.diskWatch = diskWatch;
    this.refreshing = new Latest(ui.tasks());
    diskWatch.changed.subscribe(_ -> refresh());
  }

  /** Opens on a folder and takes the focus. */
  public void show(Path folder) {
    show(folder, folder);
  }

  /** Opens on a folder, with the cursor on the given entry if that is listed. */
  void show(Path folder, Path chosen) {
    refreshing.cancel();
    ListingOptions options = options();
    FolderListing next = read(folder, () -> FolderListing.read(folder, options));
    use(next, next.indexOf(chosen).orElse(next.first()));
    ui.stack().focus(this);
  }

  /** Shows a path in its folder, even if it is hidden or ignored. */
  void reveal(Path path) {
    Path parent = existing(Objects.requireNonNullElse(path.getParent(), path));
    Path folder = listing != null && listing.unfolded().contains(parent) ? folder() : parent;
    show(folder, path);
    if (!showsHidden
        && Files.exists(path)
        && chosen().filter(entry -> entry.standsFor(path)).isEmpty()) {
      showsHidden = true;
      show(folder, path);
    }
  }

  /** The folder last shown; at first, that of the current file. */
  public Path folder() {
    Path fallback =
        ui.buffer().path().map(Path::getParent).orElse(ui.environment().workingFolder());
    return existing(listing == null ? fallback : listing.folder());
  }

  /** The entry under the cursor, while the browser is open. */
  Optional<FolderEntry> chosen() {
    return listing != null && !listing.entries().isEmpty() && ui.stack().isOpen(this)
        ? Optional.of(listing.entries().get(cursor.index()))
        : Optional.empty();
  }

  void toggle() {
    if (ui.stack().isOpen(this)) {
      ui.stack().toggle(this);
    } else {
      show(folder(), ui.buffer().path().orElse(folder()));
    }
  }

  void toggleHidden() {
    showsHidden = !showsHidden;
    show(folder(), chosen().map(FolderEntry::path).orElse(folder()));
  }

  void enter() {
    chosen()
        .ifPresent(
            entry -> {
              if (entry.isFolder()) {
                show(entry.path(), folder());
              } else {
                ui.navigation().open(entry.path());
              }
            });
  }

  /** Unfolds or folds the chosen folder. On a file, folds the folder that it is in. */
  void toggleUnfolded() {
    chosen()
        .filter(entry -> !entry.name().equals(FolderListing.UP))
        .ifPresent(
            entry -> {
              if (entry.isUnfolded()) {
                fold(entry.path());
              } else if (entry.isFolder()) {
                ListingOptions options = options();
                var _ = read(entry.path(), () -> FolderListing.children(entry.path(), 0, options));
                unfolded.add(entry.path());
                show(folder(), entry.path());
              } else if (entry.depth() > 0) {
                fold(entry.parent());
              }
            });
  }

  void goUp() {
    Path folder = folder();
    show(Objects.requireNonNullElse(folder.getParent(), folder), folder);
  }

  @Override
  public Slot slot() {
    return ui.settings().get(Option.BROWSER_SIDE).equals("right") ? Slot.RIGHT : Slot.LEFT;
  }

  @Override
  public int extent(int width, int height) {
    int least = Math.min(LEAST_WIDTH, width / 3);
    return Math.clamp(draggedWidth.orElse(Math.min(WIDTH, width / 3)), least, width - least);
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("browser.open", "open"),
        ui.hint("browser.unfold", "unfold"),
        ui.hint("editor", DialogAction.NEXT),
        ui.hint("close", DialogAction.CANCEL),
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
    bounds = canvas.bounds();
    canvas.fill(theme.of(Face.PANEL));
    Borders.column(canvas, isLeft ? canvas.width() - 1 : 0, theme.of(Face.BORDER, Face.PANEL));
    Canvas body = canvas.clip(isLeft ? 0 : 1, 0, canvas.width() - 1, canvas.height());
    body.text(
        1,
        0,
        Labels.tail(ui.environment().display(shown.folder()), body.width() - 2),
        theme.of(focused ? Face.TITLE : Face.DIM, Face.PANEL));
    Optional<Path> current = ui.buffer().path();
    cursor.draw(
        body.clip(0, 1, body.width(), body.height() - 1),
        theme,
        focused,
        (row, index, ground) -> {
          FolderEntry entry = shown.entries().get(index);
          boolean isWayUp = entry.name().equals(FolderListing.UP);
          new BrowserRow(
                  entry,
                  current.equals(Optional.of(entry.path())),
                  status == null || isWayUp ? Optional.empty() : status.of(entry.head()))
              .draw(row, theme, ground);
        });
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case NEXT -> ui.stack().focusCentre();
      case FIRST -> cursor.move(Integer.MIN_VALUE / 2);
      case LAST -> cursor.move(Integer.MAX_VALUE / 2);
      default -> {
        return cursor.perform(action);
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    boolean isLeft = slot() == Slot.LEFT;
    if (pointer.isPress()) {
      isResizing = pointer.x() == (isLeft ? bounds.right() - 1 : bounds.x());
    } else if (pointer.isDrag() && isResizing) {
      draggedWidth =
          OptionalInt.of(isLeft ? pointer.x() - bounds.x() + 1 : bounds.right() - pointer.x());
    }
    // The second click of a double click would land in the folder that the first opened.
    if (pointer.isPress() && (isResizing || pointer.clicks() > 1)) {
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
    if (status != null) {
      status.stop();
    }
    diskWatch.browse(Set.of());
  }

  private void fold(Path folder) {
    FolderListing shown = Objects.requireNonNull(listing);
    Path head = shown.entries().get(shown.indexOf(folder).orElseThrow()).head();
    unfolded.remove(head);
    show(folder(), head);
  }

  private ListingOptions options() {
    return new ListingOptions(ui.workspace().projectRoot(), showsHidden, Set.copyOf(unfolded));
  }

  private <T> T read(Path folder, Waiter.Work<T, IOException> reading) {
    return ui.waiter()
        .runOrRefuse("Reading the folder", "list " + ui.environment().display(folder), reading);
  }

  private void use(FolderListing next, int index) {
    listing = next;
    cursor.reset(next.entries().size(), index);
    // The folders of a chain stay unfolded when a new file breaks it up.
    unfolded.addAll(next.unfolded());
    if (status == null) {
      status = new StatusWatch(ui.workspace(), this::watch);
    }
    status.refresh(next.folder());
    watch();
  }

  private void watch() {
    FolderListing shown = Objects.requireNonNull(listing);
    var folders = new HashSet<>(shown.unfolded());
    folders.add(shown.folder());
    Objects.requireNonNull(status).gitFolder().ifPresent(folders::add);
    diskWatch.browse(folders);
  }

  private void refresh() {
    if (listing == null || !ui.stack().isOpen(this)) {
      return;
    }
    FolderListing before = listing;
    ListingOptions options = options();
    refreshing.compute(
        () -> FolderListing.read(existing(before.folder()), options),
        next -> {
          if (before.equals(listing)) {
            int index =
                chosen().map(entry -> next.indexOf(entry.path()).orElse(cursor.index())).orElse(0);
            use(next, index);
          }
        },
        failure -> ui.notices().report(Refusal.cannot("list " + before.folder(), failure)));
  }

  private static Path existing(Path folder) {
    Path parent = folder.getParent();
    return parent == null || Files.isDirectory(folder) ? folder : existing(parent);
  }
}
