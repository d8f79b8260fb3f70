package dev.jted.ui.command;

import dev.jted.terminal.input.Key;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.function.Consumer;

/**
 * Something the user can do. Its name and its default keys are a promise.
 *
 * @param context where its keys work, or {@link #EVERYWHERE}
 * @param isOnText whether it works on whichever text has the focus, be that a prompt's
 * @param action takes that text, or else the focused pane's
 */
public record Command(
    String name,
    String title,
    String topic,
    String context,
    List<Key> defaultKeys,
    boolean isOnText,
    Consumer<View> action) {
  public static final String EVERYWHERE = "";
}
