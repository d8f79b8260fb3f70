package dev.jted.ui.command;

/**
 * The commands that dialogs and panels share, such as accept and cancel. Each is offered to the
 * focused component, which handles it or passes it on. One key may be bound to several, which are
 * offered in this order.
 */
public enum DialogAction {
  ACCEPT("dialog.accept", "Choose, answer, run or apply", "Enter"),
  CANCEL("dialog.cancel", "Close or cancel", "Escape Alt+Escape"),
  NEXT("dialog.next", "Complete, or go to the next field", "Tab"),
  PREVIOUS("dialog.previous", "Go to the previous field", "Shift+Tab"),
  UP("list.up", "Go up a row or a match", "Up"),
  DOWN("list.down", "Go down a row or a match", "Down"),
  PAGE_UP("list.page-up", "Go or scroll up a page", "PgUp"),
  PAGE_DOWN("list.page-down", "Go or scroll down a page", "PgDn"),
  FIRST("list.first", "Go to the first row", "Home"),
  LAST("list.last", "Go to the last row", "End"),
  EARLIER("field.earlier", "Recall an earlier entry", "Alt+Up Up"),
  LATER("field.later", "Recall a later entry", "Alt+Down Down"),
  KEEP("picker.keep", "Search: keep the hits as a list", "Ctrl+L Alt+Enter"),
  BACKWARDS("find.backwards", "Find bar: previous match", "Shift+Enter"),
  NEW_LINE("console.newline", "Console: new line", "Alt+Enter"),
  LEAVE_OUT("review.leave-out", "Review: leave out or take", "Space"),
  LEAVE_OUT_ALL("review.leave-out-all", "Review: all or none", "a"),
  DIFF_PAGE("diff.next-page", "Difference: next page", "Space"),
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
