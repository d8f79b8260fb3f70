package dev.jted.ui.command;

import dev.jted.terminal.input.Key;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.function.Consumer;

/**
 * Something the user can do. Its name and its default keys are a promise.
 *
 * @param context where its keys work, or {@link #EVERYWHERE}
 * @param action takes the focused text if that is its operand, or else the focused pane's
 */
public record Command(
    String name,
    String title,
    String topic,
    String context,
    List<Key> defaultKeys,
    Operand operand,
    Consumer<View> action) {
  public static final String EVERYWHERE = "";

  /**
   * What a command works on, which decides where its keys are in scope, and whether it waits for a
   * large file to load.
   */
  public enum Operand {
    /** Nothing in particular. */
    EDITOR,
    /** The component with the focus: it is an {@link DialogAction}. */
    COMPONENT,
    /** Whichever text has the focus, be that a prompt's, near its cursors. */
    TEXT,
    /** The same, but all of it. */
    WHOLE_TEXT,
    /**
     * All of the focused pane's buffer, which it reads, or changes for a panel that is made for
     * that.
     */
    BUFFER,
    /** All of the focused pane's buffer, which it may change. Its keys work only in a pane. */
    DOCUMENT
  }

  public boolean isOnText() {
    return operand == Operand.TEXT || operand == Operand.WHOLE_TEXT;
  }

  Command with(String newTitle, Consumer<View> newAction) {
    return new Command(name, newTitle, topic, context, defaultKeys, operand, newAction);
  }
}
