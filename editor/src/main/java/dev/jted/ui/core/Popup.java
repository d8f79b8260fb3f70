package dev.jted.ui.core;

/**
 * A popup at the cursor. The pane or panel keeps the focus, but the popup is offered each key
 * first.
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
