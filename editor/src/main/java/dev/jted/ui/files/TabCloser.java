package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.PaneItem;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.BufferItem;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.pane.TabItem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Closes tabs, asking first about unsaved edits, and reopens closed ones. */
final class TabCloser {
  private static final int MOST_REMEMBERED = 100;

  private record ClosedTab(Pane pane, Path file, ViewPlace place) {}

  private final Ui ui;
  private final Saving saving;
  private final Panes panes;
  private final Deque<ClosedTab> closed = new ArrayDeque<>();

  TabCloser(Ui ui, Saving saving) {
    this.ui = ui;
    this.saving = saving;
    this.panes = ui.workspace().panes();
  }

  void close(TabItem item) {
    if (!(item instanceof BufferItem tab)) {
      closeNonBufferItems(List.of(item), () -> {});
      return;
    }
    if (tab.buffer().isOutput() && panes.itemsOf(tab.buffer()).size() == 1) {
      throw new Refusal("This buffer is the output. Quit prints it; Abort prints nothing.");
    }
    closeAfterAsking(List.of(tab));
  }

  void closeOthers() {
    Pane pane = panes.focused();
    closeSeveral(pane.items().stream().filter(item -> !item.equals(pane.item())).toList());
  }

  void closeAll() {
    closeSeveral(allItems());
  }

  /** Reopens the last closed tab, skipping files that are gone or are open again. */
  void reopen() {
    while (!closed.isEmpty()) {
      ClosedTab last = closed.pop();
      Pane pane = panes.all().contains(last.pane) ? last.pane : panes.focused();
      if (Files.exists(last.file)
          && ui.workspace().find(last.file).flatMap(pane::itemOf).isEmpty()) {
        panes.focus(pane);
        pane.itemOf(ui.navigation().open(last.file)).ifPresent(tab -> tab.returnTo(last.place));
        return;
      }
    }
    ui.notices().info("There is no closed tab to reopen.");
  }

  /** Closes the items that are not buffers, each after its confirmation, then continues. */
  void closeNonBufferItems(List<TabItem> items, Runnable then) {
    if (items.isEmpty()) {
      then.run();
    } else if (items.getFirst() instanceof PaneItem item) {
      item.confirmClosing(
          () -> {
            panes.all().stream()
                .filter(pane -> pane.items().contains(item))
                .forEach(pane -> pane.remove(item));
            closeNonBufferItems(items.subList(1, items.size()), then);
          });
    } else {
      closeNonBufferItems(items.stream().filter(PaneItem.class::isInstance).toList(), then);
    }
  }

  List<TabItem> allItems() {
    return panes.all().stream().flatMap(pane -> pane.items().stream()).toList();
  }

  private void closeSeveral(List<TabItem> items) {
    List<BufferItem> tabs =
        items.stream()
            .filter(BufferItem.class::isInstance)
            .map(BufferItem.class::cast)
            .filter(tab -> !tab.buffer().isOutput())
            .toList();
    closeNonBufferItems(items, () -> closeAfterAsking(tabs));
  }

  private void closeAfterAsking(List<BufferItem> tabs) {
    List<Buffer> going =
        tabs.stream()
            .map(BufferItem::buffer)
            .distinct()
            .filter(buffer -> tabs.containsAll(panes.itemsOf(buffer)))
            .toList();
    UnsavedEdits.confirmClosing(ui, saving, going, () -> closeNow(tabs));
  }

  private void closeNow(List<BufferItem> tabs) {
    for (Pane pane : panes.all()) {
      // The shown tab goes last, or each of the others would be shown, and so read, in its turn.
      // They go from the right, to come back from the left.
      List<BufferItem> own =
          pane.bufferItems().reversed().stream()
              .filter(tabs::contains)
              .sorted(Comparator.comparing(pane.bufferItem()::equals))
              .toList();
      own.forEach(tab -> closeNow(pane, tab));
    }
  }

  private void closeNow(Pane pane, BufferItem tab) {
    tab.buffer().path().ifPresent(file -> closed.push(new ClosedTab(pane, file, tab.place())));
    if (closed.size() > MOST_REMEMBERED) {
      closed.removeLast();
    }
    ui.workspace().close(pane, tab);
  }
}
