package dev.jted.ui.macro;

import dev.jted.text.Text;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.document.View;

/**
 * Replays a macro while each round moves the cursor further down its buffer, or to another buffer.
 * The Down key cannot fail, so without this a macro would work on the last line for ever.
 */
final class ToEndLoop implements ReplayLoop {
  private final Workspace workspace;

  // As of the start of the last round. Counted from the end, they hold through its edits.
  private View view;
  private long bytesLeft = Long.MAX_VALUE;
  private int linesLeft = -1;

  ToEndLoop(Workspace workspace) {
    this.workspace = workspace;
    this.view = workspace.view();
  }

  @Override
  public boolean begin(int done) {
    View current = workspace.view();
    Text text = current.text();
    long cursor = current.selection().primary().from();
    int line = text.lineOf(cursor);
    boolean isPastLastLine =
        cursor == text.length() && (linesLeft == 0 || text.lineStart(line) == cursor);
    boolean hasAdvanced = text.length() - cursor < bytesLeft && !isPastLastLine;
    boolean goesOn = done == 0 || hasAdvanced || !current.equals(view);
    view = current;
    bytesLeft = text.length() - cursor;
    linesLeft = text.lineCount() - 1 - line;
    return goesOn;
  }
}
