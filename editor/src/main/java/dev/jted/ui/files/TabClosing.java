package dev.jted.ui.files;

import dev.jted.failure.Refusal;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.pane.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Closes tabs, after asking about edits that would go with them, and opens closed ones again. */
final class TabClosing {
  private static final int MOST_REMEMBERED = 100;

  private record ClosedTab(Pane pane, Path file, ViewPlace place) {}

  private final Ui ui;
  private final Navigation navigation;
  private final Saving saving;
  private final Workspace workspace;
  private final Panes panes;
  private final Deque<ClosedTab> closed = new ArrayDeque<>();

  TabClosing(Ui ui, Navigation navigation, Saving saving) {
    this.ui = ui;
    this.navigation = navigation;
    this.saving = saving;
    this.workspace = ui.workspace();
    this.panes = workspace.panes();
  }

  void close(Tab tab) {
    if (tab.buffer().isOutput() && panes.tabsOf(tab.buffer()).size() == 1) {
      throw new Refusal("This buffer is the output. Quit prints it; Abort prints nothing.");
    }
    closeAfterAsking(List.of(tab));
  }

  void closeOthers() {
    Pane pane = panes.focused();
    closeSeveral(pane.tabs().stream().filter(tab -> !tab.equals(pane.tab())));
  }

  void closeAll() {
    closeSeveral(panes.all().stream().flatMap(pane -> pane.tabs().stream()));
  }

  /** Passes over files that are gone or have their tab again. */
  void reopen() {
    while (!closed.isEmpty()) {
      ClosedTab last = closed.pop();
      Pane pane = panes.all().contains(last.pane) ? last.pane : panes.focused();
      if (Files.exists(last.file) && workspace.find(last.file).flatMap(pane::tabOf).isEmpty()) {
        panes.focus(pane);
        pane.tabOf(navigation.open(last.file)).ifPresent(tab -> tab.returnTo(last.place));
        return;
      }
    }
    ui.notices().info("There is no closed tab to reopen.");
  }

  private void closeSeveral(Stream<Tab> tabs) {
    closeAfterAsking(tabs.filter(tab -> !tab.buffer().isOutput()).toList());
  }

  private void closeAfterAsking(List<Tab> tabs) {
    List<Buffer> going =
        tabs.stream()
            .map(Tab::buffer)
            .distinct()
            .filter(buffer -> tabs.containsAll(panes.tabsOf(buffer)))
            .toList();
    UnsavedEdits.settle(ui, saving, going, () -> closeNow(tabs));
  }

  private void closeNow(List<Tab> tabs) {
    for (Pane pane : panes.all()) {
      // The shown tab goes last, or each of the others would be shown, and so read, in its turn.
      // They go from the right, to come back from the left.
      List<Tab> own =
          pane.tabs().reversed().stream()
              .filter(tabs::contains)
              .sorted(Comparator.comparing(pane.tab()::equals))
              .toList();
      own.forEach(tab -> closeNow(pane, tab));
    }
  }

  private void closeNow(Pane pane, Tab tab) {
    tab.buffer().path().ifPresent(file -> closed.push(new ClosedTab(pane, file, tab.place())));
    if (closed.size() > MOST_REMEMBERED) {
      closed.removeLast();
    }
    workspace.close(pane, tab);
  }
}
