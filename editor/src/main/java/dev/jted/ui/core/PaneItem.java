package dev.jted.ui.core;

import dev.jted.workspace.pane.TabItem;

/** A tab's content other than a buffer. It draws itself, and has the focus when its pane has. */
public interface PaneItem extends TabItem, Component {
  @Override
  default Slot slot() {
    return Slot.CENTRE;
  }

  /** What "Save" does while it shows. */
  default void save() {}

  /** Asks for confirmation before closing or quitting, and runs {@code then} if it is given. */
  default void confirmClosing(Runnable then) {
    then.run();
  }

  @Override
  default void closed() {}
}
