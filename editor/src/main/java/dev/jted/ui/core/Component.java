package dev.jted.ui.core;

import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.draw.Hint;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.Optional;

/** A part of the screen. It draws itself, and consumes or passes on the input that it gets. */
public interface Component {
  /** Where it goes. Most components are dialogs or popups, which float over the rest. */
  default Slot slot() {
    return Slot.FLOAT;
  }

  /** Its preferred height, or its width in a side slot, given the room that is still free. */
  default int extent(int width, int height) {
    return 0;
  }

  void draw(Canvas canvas, boolean focused);

  /** Handles a dialog action, and returns whether it consumed it. */
  default boolean perform(DialogAction action) {
    return false;
  }

  /**
   * Handles a key that was not consumed as an action, and returns whether it consumed it. Modal
   * dialogs swallow keys here, and popups close. Other keys go to the keymap, or are typed.
   */
  default boolean key(Key key) {
    return false;
  }

  default void mouse(Pointer pointer) {}

  /** The text that typing and editing commands go to while it has the focus. */
  default Optional<View> text() {
    return Optional.empty();
  }

  /** The screen cell of its cursor as last drawn, at which popups are placed. */
  default Optional<Rect> cursor() {
    return Optional.empty();
  }

  /** The contexts whose key bindings hold while it has the focus, the most specific first. */
  default List<String> contexts() {
    return List.of();
  }

  /** Whether the key of a command that changes the document works while it has the focus. */
  default boolean admits(Command command) {
    return false;
  }

  /** The keys to show on the last row while it has the focus. */
  default List<Hint> hints() {
    return List.of();
  }

  /** Whether it is passive: it never has the focus, but is offered each key first. */
  default boolean isPassive() {
    return false;
  }

  /** Whether it reports its edits to the {@link Recorder}, so that macros can repeat them. */
  default boolean reportsSteps() {
    return false;
  }

  /** Whether it takes mouse events at a cell. A popup covers only a part of its slot. */
  default boolean covers(int x, int y) {
    return true;
  }

  /** The label of its dock tab. A panel without one closes when another opens. */
  default Optional<String> dockTitle() {
    return Optional.empty();
  }

  default void closed() {}
}
