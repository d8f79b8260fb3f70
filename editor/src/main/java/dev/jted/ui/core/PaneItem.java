package dev.jted.ui.core;

import dev.jted.workspace.pane.TabItem;

/**
 * An item that is no buffer's view. It draws itself in its pane, and has the focus with the pane.
 */
public interface PaneItem extends TabItem, Component {
  @Override
  default Slot slot() {
    return Slot.CENTRE;
  }

  /** What "Save" does while it shows. */
  default void save() {}

  /**
   * Asks whatever must be asked before it is closed or the editor quits, and then goes on or not.
   */
  default void confirmClosing(Runnable then) {
    then.run();
  }

  @Override
  default void closed() {}
}
