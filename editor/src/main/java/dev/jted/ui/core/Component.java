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

/** A part of the screen. It draws itself, and consumes or passes the input that it is offered. */
public interface Component {
  /** Where it goes. Most components are dialogs or popups, which float over the rest. */
  default Slot slot() {
    return Slot.FLOAT;
  }

  /** The rows, or for a side the columns, that it wants of the room that is still free. */
  default int extent(int width, int height) {
    return 0;
  }

  void draw(Canvas canvas, boolean focused);

  /** Does what an action means here, and returns whether it has consumed it. */
  default boolean perform(DialogAction action) {
    return false;
  }

  /**
   * Looks at a key that was no action here, and returns whether it has consumed it: to be modal, or
   * to close a popup. Keys that it passes go to the keymap, and then are typed.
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

  /** Whether it leaves the focus to what lies beneath, and only gets the first look at keys. */
  default boolean isPassive() {
    return false;
  }

  /** Whether it tells the {@link Recorder} what it does to a pane, so that macros can repeat it. */
  default boolean reportsSteps() {
    return false;
  }

  /**
   * Whether the mouse is on it at a cell of its room. A passive one may leave most of that clear.
   */
  default boolean covers(int x, int y) {
    return true;
  }

  /** The label of its tab if it is to stay in the dock when another panel opens there. */
  default Optional<String> dockTitle() {
    return Optional.empty();
  }

  default void closed() {}
}
