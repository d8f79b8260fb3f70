package dev.jted.ui.core;

/** A component in the dock, such as the find bar. A mouse press gives it the focus. */
public interface Panel extends Component {
  @Override
  default Slot slot() {
    return Slot.DOCK;
  }
}
