package dev.jted.ui.command;

import dev.jted.terminal.input.Key;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.function.Consumer;

/**
 * A named action that keys, the palette and scripts run. Its name and default keys are stable.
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
    /** No text: the command works on the editor as a whole. */
    EDITOR,
    /** The focused component: the command is a {@link DialogAction}. */
    COMPONENT,
    /** The focused text, which may be a prompt's. Only the part near the cursors must be loaded. */
    TEXT,
    /** The focused text, all of which must be loaded. */
    WHOLE_TEXT,
    /** The focused pane's whole buffer, which it reads, or edits on behalf of a panel. */
    BUFFER,
    /** The focused pane's whole buffer, which it may edit. Its keys work only in a pane. */
    DOCUMENT
  }

  public boolean isOnText() {
    return operand == Operand.TEXT || operand == Operand.WHOLE_TEXT;
  }

  Command with(String newTitle, Consumer<View> newAction) {
    return new Command(name, newTitle, topic, context, defaultKeys, operand, newAction);
  }
}
