package dev.jted.ui.view;

import dev.jted.edit.cursor.Cursors;
import dev.jted.text.Selection;
import dev.jted.ui.Editor;
import dev.jted.ui.command.Topic;
import dev.jted.ui.kit.Marks;
import dev.jted.ui.kit.Picker;
import dev.jted.ui.kit.Stack;
import dev.jted.workspace.Layout;
import dev.jted.workspace.Panes;
import dev.jted.workspace.View;

/** Layouts, and going between panes and tabs. */
public final class PaneCommands {
  private PaneCommands() {}

  public static void install(Editor editor) {
    Panes panes = editor.workspace().panes();
    Stack stack = editor.stage().stack();
    Topic topic = editor.commands().topic("Panes and tabs");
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
    topic.command("pane.next", "Next pane", "Ctrl+N", () -> cycle(editor, 1));
    topic.command("pane.previous", "Previous pane", "Alt+N Ctrl+Shift+N", () -> cycle(editor, -1));
    topic.command("tab.next", "Next buffer", "Alt+Right Ctrl+PgDn", () -> panes.focused().cycle(1));
    topic.command(
        "tab.previous", "Previous buffer", "Alt+Left Ctrl+PgUp", () -> panes.focused().cycle(-1));
    topic.command(
        "tab.pick",
        "Switch to an open buffer",
        "",
        () ->
            Picker.open(
                editor.stage(),
                "Open buffers",
                editor.workspace().buffers().stream()
                    .map(
                        buffer ->
                            new Picker.Item<>(
                                buffer, buffer.name(), buffer.isModified() ? "modified" : ""))
                    .toList(),
                buffer -> {
                  editor.workspace().show(buffer);
                  stack.focusCentre();
                }));
    topic.command(
        "editor.escape",
        "Drop extra cursors, the selection, marks and panels",
        "Escape",
        () -> escape(editor));
  }

  /** From the browser or a panel, the first step only returns to the panes. */
  private static void cycle(Editor editor, int step) {
    if (editor.stage().stack().focused().equals(editor.desk())) {
      editor.workspace().panes().cycle(step);
    }
    editor.stage().stack().focusCentre();
  }

  private static void escape(Editor editor) {
    View view = editor.workspace().view();
    Selection collapsed = Cursors.collapse(view.state());
    editor.desk().mark(Marks.NO_MATCHES);
    editor.stage().stack().closeDock();
    if (!collapsed.equals(view.selection())) {
      view.select(collapsed);
    }
  }
}
