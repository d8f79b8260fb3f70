package dev.jted.ui.core;

import dev.jted.system.Located;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;

/** Moves the focused pane to another file or position. */
public record Navigation(Ui ui) {
  /** Shows a place in the current buffer, with the focus on it. */
  public void goTo(Position position) {
    Buffer buffer = ui.buffer();
    if (position.line() >= buffer.text().lineCount() - 1) {
      ui.awaitLoaded(buffer);
    }
    ui.workspace().show(buffer);
    ui.view().jump(Selection.at(position.in(buffer.text())));
    ui.stack().focusCentre();
  }

  /** Opens a file in the focused pane, as a jump that can be gone back from. */
  public Buffer open(Path path) {
    ui.jumps().note();
    Buffer buffer = ui.workspace().open(path);
    ui.stack().focusCentre();
    return buffer;
  }

  /** Opens a file as {@link #open(Path)} does, and goes to the position if one is given. */
  public void open(Located located) {
    open(located.path());
    located.place().ifPresent(this::goTo);
  }
}
