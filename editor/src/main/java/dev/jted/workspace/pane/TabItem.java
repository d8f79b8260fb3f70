package dev.jted.workspace.pane;

/** The content of a tab. A buffer's view is one kind, and the only one that a session stores. */
public interface TabItem {
  /** The label of its tab. */
  String title();

  boolean isModified();

  /** Called when its tab is turned to. */
  default void shown() {}

  /** Called when its tab is gone. */
  void closed();
}
