package dev.jted.ui.view;

import dev.jted.edit.cursor.Cursors;
import dev.jted.text.Selection;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.pane.Layout;
import dev.jted.workspace.pane.Panes;
import java.util.List;
import java.util.function.Consumer;

/** The commands that set the layout and go between panes and tabs. */
public final class PaneCommands {
  private PaneCommands() {}

  public static void install(Ui ui, PaneGrid grid) {
    Panes panes = ui.workspace().panes();
    Topic topic = ui.commands().topic("Panes and tabs");
    topic.command("layout.single", "One pane", "Alt+1", () -> panes.arrange(Layout.SINGLE));
    topic.command(
        "layout.columns",
        "Two panes, split side by side",
        "Alt+2",
        () -> panes.arrange(Layout.COLUMNS));
    topic.command(
        "layout.rows",
        "Two panes, split top and bottom",
        "Alt+3",
        () -> panes.arrange(Layout.ROWS));
    topic.command("layout.grid", "Four panes", "Alt+4", () -> panes.arrange(Layout.GRID));
    topic.command("pane.next", "Next pane", "Ctrl+N", () -> cycle(ui, 1));
    topic.command("pane.previous", "Previous pane", "Alt+N Ctrl+Shift+N", () -> cycle(ui, -1));
    topic.command("tab.next", "Next buffer", "Alt+Right Ctrl+PgDn", () -> panes.focused().cycle(1));
    topic.command(
        "tab.previous", "Previous buffer", "Alt+Left Ctrl+PgUp", () -> panes.focused().cycle(-1));
    topic.command("tab.pick", "Switch to an open buffer", "", () -> pickBuffer(ui));
    topic.command(
        "editor.escape",
        "Drop extra cursors, the selection, marks and panels",
        "Escape",
        () -> escape(ui, grid));
  }

  private static void pickBuffer(Ui ui) {
    List<Picker.Item<Buffer>> items =
        Picker.items(
            ui.workspace().buffers(), Buffer::name, each -> each.isModified() ? "modified" : "");
    Consumer<Buffer> show =
        buffer -> {
          ui.workspace().show(buffer);
          ui.stack().focusCentre();
        };
    Picker.open(ui, "Open buffers", items, show).ofPaths();
  }

  /** Focuses the next or previous pane. From the browser or a panel, it returns to the panes. */
  private static void cycle(Ui ui, int step) {
    if (ui.stack().isCentreFocused()) {
      ui.workspace().panes().cycle(step);
    }
    ui.stack().focusCentre();
  }

  private static void escape(Ui ui, PaneGrid grid) {
    View view = ui.view();
    Selection collapsed = Cursors.collapse(view.state());
    grid.dismissMarks();
    boolean hadPanel = ui.stack().close(Slot.DOCK);
    if (!collapsed.equals(view.selection())) {
      view.select(collapsed);
    } else if (!hadPanel) {
      // The list goes last, so that it outlasts the Escapes of ordinary editing.
      ui.stack().close(Slot.LIST);
    }
  }
}
