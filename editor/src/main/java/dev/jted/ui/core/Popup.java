package dev.jted.ui.core;

/**
 * A component at the cursor. It leaves the focus to the pane, and only gets the first look at keys.
 */
public interface Popup extends Component {

  @Override
  default boolean isPassive() {
    return true;
  }

  @Override
  default boolean covers(int x, int y) {
    return false;
  }
}
