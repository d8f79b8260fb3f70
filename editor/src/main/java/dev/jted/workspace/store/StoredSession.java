package dev.jted.workspace.store;

import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.Dividers;
import dev.jted.workspace.pane.Layout;
import java.nio.file.Path;
import java.util.List;

/** A project's stored session: its layout, its panes, and the index of the focused pane. */
public record StoredSession(Layout layout, Dividers dividers, int focus, List<StoredPane> panes) {
  /** A pane's tabs, which may be none, and the index of the one that it shows. */
  public record StoredPane(int shown, List<StoredTab> tabs) {}

  public record StoredTab(Path file, ViewPlace place) {}

  public StoredSession {
    if (panes.size() != layout.columns() * layout.rows() || focus < 0 || focus >= panes.size()) {
      throw new IllegalArgumentException("The panes do not fit the layout");
    }
  }

  public long fileCount() {
    return panes.stream()
        .flatMap(pane -> pane.tabs.stream())
        .map(StoredTab::file)
        .distinct()
        .count();
  }
}
