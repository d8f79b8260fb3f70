package dev.jted.ui.browser;

import dev.jted.git.FileStatus;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.browser.FolderListing.FolderEntry;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.Optional;

/** Draws one row of the browser: its depth in the tree, its name and its git status. */
record BrowserRow(FolderEntry entry, boolean isCurrent, Optional<FileStatus> status) {
  private static final int INDENT = 2;

  void draw(Canvas row, Theme theme, Style ground) {
    Canvas label = row.clip(0, 0, row.width() - (status.isPresent() ? 3 : 0), 1);
    int x = 1 + Math.min(entry.depth() * INDENT, row.width() / 2);
    if (entry.isUnfolded()) {
      label.text(x - 1, 0, "▾", theme.of(Face.DIM).over(ground));
    }
    Face face =
        isCurrent
            ? Face.ACCENT
            : entry.isHidden() ? Face.DIM : entry.isFolder() ? Face.FOLDER : null;
    Style style = face == null ? ground : theme.of(face).over(ground);
    String name = entry.name() + (entry.isFolder() ? "/" : "");
    boolean isChain = !entry.path().equals(entry.head());
    if (label.text(x, 0, isChain ? Labels.tail(name, label.width() - x) : name, style)
        > label.width()) {
      label.text(label.width() - 1, 0, "…", style);
    }
    if (status.isPresent()) {
      Style marked = theme.of(faceOf(status.get())).over(ground);
      row.text(row.width() - 2, 0, sign(status.get()), marked);
    }
  }

  private String sign(FileStatus shown) {
    return switch (shown) {
      case CONFLICTED -> "!";
      case MODIFIED, DELETED -> entry.isFolder() ? "•" : "M";
      case ADDED -> entry.isFolder() ? "•" : "A";
      case UNTRACKED -> entry.isFolder() ? "•" : "?";
    };
  }

  private static Face faceOf(FileStatus shown) {
    return switch (shown) {
      case CONFLICTED -> Face.GIT_REMOVED;
      case MODIFIED, DELETED -> Face.GIT_CHANGED;
      case ADDED, UNTRACKED -> Face.GIT_ADDED;
    };
  }
}
