package dev.jted.ui.command;

/**
 * The commands that components share, such as choosing and cancelling. Each is offered to the
 * component with the focus, which gives it its meaning there or passes it on. So one key may have
 * several, which are offered in this order.
 */
public enum DialogAction {
  ACCEPT(
      "dialog.accept", "Choose, answer, run or apply; in the find bar, go on or replace", "Enter"),
  CANCEL("dialog.cancel", "Close or cancel", "Escape Alt+Escape"),
  NEXT(
      "dialog.next",
      "Complete, or go to the next field or place; from a list, to the editor",
      "Tab"),
  PREVIOUS("dialog.previous", "Go to the previous field or place", "Shift+Tab"),
  UP("list.up", "Go up a row, or to the previous match", "Up"),
  DOWN("list.down", "Go down a row, or to the next match", "Down"),
  PAGE_UP("list.page-up", "Go or scroll up a page", "PgUp"),
  PAGE_DOWN("list.page-down", "Go or scroll down a page", "PgDn"),
  FIRST("list.first", "Go to the first row of a list with no field", "Home"),
  LAST("list.last", "Go to the last row of a list with no field", "End"),
  EARLIER("field.earlier", "Recall an earlier entry", "Alt+Up Up"),
  LATER("field.later", "Recall a later entry", "Alt+Down Down"),
  KEEP("picker.keep", "Fuzzy search: keep the hits as the list of locations", "Ctrl+L Alt+Enter"),
  BACKWARDS("find.backwards", "Find bar: go to the previous match", "Shift+Enter"),
  NEW_LINE("console.newline", "Console: new line", "Alt+Enter"),
  LEAVE_OUT("review.leave-out", "Review: leave the file out, or take it again", "Space"),
  LEAVE_OUT_ALL("review.leave-out-all", "Review: take all files or none", "a"),
  DIFF_PAGE("diff.next-page", "Difference: scroll down a page", "Space"),
  DIFF_CLOSE("diff.close", "Difference: close", "q"),
  HELP_CLOSE("help.close", "Help: close", "F1");

  final String command;
  final String title;
  final String keys;

  DialogAction(String command, String title, String keys) {
    this.command = command;
    this.title = title;
    this.keys = keys;
  }

  public String command() {
    return command;
  }
}
