package dev.jted.ui.editing;

import dev.jted.edit.Completion;
import dev.jted.edit.Words;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Cells;
import dev.jted.text.Text;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.ListCursor;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.List;

/**
 * The words that could complete the one being typed, in a list at the cursor. Typing narrows it.
 */
final class CompletionList implements Component {
  private static final int MOST_ROWS = 8;

  private final Ui ui;
  private final PaneGrid grid;
  private final View view;
  private final List<String> candidates;
  private final ListCursor cursor = new ListCursor();

  private CompletionList(Ui ui, PaneGrid grid, List<String> candidates) {
    this.ui = ui;
    this.grid = grid;
    this.view = ui.workspace().view();
    this.candidates = candidates;
    cursor.reset(candidates.size(), 0);
  }

  static void open(Ui ui, PaneGrid grid) {
    Workspace workspace = ui.workspace();
    workspace.buffer().document().requireWritable();
    List<Text> others =
        workspace.buffers().stream()
            .filter(buffer -> !buffer.equals(workspace.buffer()))
            .map(Buffer::text)
            .toList();
    var list =
        new CompletionList(ui, grid, Completion.candidates(workspace.view().state(), others));
    ui.stack().focusCentre();
    switch (list.candidates.size()) {
      case 0 -> ui.notices().info("No word in the open buffers starts like that.");
      case 1 -> list.accept();
      default -> ui.stack().push(list);
    }
  }

  @Override
  public Slot slot() {
    return Slot.FLOAT;
  }

  @Override
  public boolean isPassive() {
    return true;
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    List<String> words = matching();
    grid.cursor()
        .ifPresent(
            at -> {
              int width = words.stream().mapToInt(Cells::width).max().orElse(0) + 2;
              int height = Math.min(MOST_ROWS, words.size());
              int x =
                  Math.max(
                      0,
                      Math.min(
                          at.x() - Cells.width(Completion.prefix(view.state())) - 1,
                          screen.width() - width));
              int y = at.bottom() + height <= screen.height() ? at.bottom() : at.y() - height;
              cursor.draw(
                  screen.clip(x, y, width, height),
                  ui.theme(),
                  true,
                  (row, index, ground) -> row.text(1, 0, words.get(index), ground));
            });
  }

  @Override
  public boolean key(Key key) {
    if (!matching().isEmpty() && cursor.key(key)) {
      return true;
    }
    String typed = key.text();
    if (!matching().isEmpty() && typed != null && Words.isWordCharacter(typed.codePointAt(0))) {
      return false;
    }
    ui.stack().close(this);
    boolean accepts = !matching().isEmpty() && List.of("Enter", "Tab").contains(key.toString());
    if (accepts) {
      accept();
    }
    return accepts || key.name().equals("Escape");
  }

  @Override
  public void mouse(Pointer pointer) {
    boolean isHit = cursor.mouse(pointer);
    if (pointer.isPress()) {
      ui.stack().close(this);
    }
    if (isHit && !matching().isEmpty()) {
      accept();
    }
  }

  private List<String> matching() {
    String prefix = Completion.prefix(view.state());
    List<String> words = candidates.stream().filter(word -> word.startsWith(prefix)).toList();
    cursor.reset(words.size(), cursor.index());
    return words;
  }

  private void accept() {
    view.apply(
        Completion.accept(view.state(), matching().get(cursor.index())), "Complete the word");
  }
}
