package dev.jted.ui.review;

import dev.jted.failure.Failures;
import dev.jted.file.Contents;
import dev.jted.task.LatestResult;
import dev.jted.terminal.input.Key;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Text;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.DiffPane;
import dev.jted.ui.dialog.ListCursor;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.rewrite.FileChange;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The dialog that previews changes to several files. Any file can be left out before applying. */
final class Review implements Component {
  private final Ui ui;
  private final String title;
  private final List<FileChange> changes;
  private final Consumer<List<FileChange>> accepted;
  private final BitSet leftOut = new BitSet();
  private final ListCursor cursor = new ListCursor();
  private final LatestResult<Integer, DiffPane> differences;
  private Runnable dismissed = () -> {};
  private Rect previewArea = new Rect(0, 0, 0, 0);

  Review(Ui ui, String title, List<FileChange> changes, Consumer<List<FileChange>> accepted) {
    this.ui = ui;
    this.title = title;
    this.changes = changes;
    this.accepted = accepted;
    this.differences = new LatestResult<>(ui.tasks());
    cursor.reset(changes.size(), 0);
  }

  /** Sets the callback for when it is closed with nothing applied. */
  Review onDismissal(Runnable action) {
    dismissed = action;
    return this;
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    Theme theme = ui.theme();
    String note =
        (changes.size() - leftOut.cardinality()) + " of " + Labels.count(changes.size(), "file");
    Borders.Split split =
        Borders.split(
            Borders.box(
                screen, Borders.large(screen), "Review: " + title, note, mainHints(), theme),
            changes.size(),
            theme);
    cursor.draw(
        split.list(),
        theme,
        true,
        (row, index, ground) -> {
          String tally = changes.get(index).rewrite().tally().brief();
          Style dim = theme.of(Face.DIM).over(ground);
          String name =
              Labels.tail(
                  changes.get(index).title(ui.environment()::display),
                  row.width() - tally.length() - 8);
          row.text(
              1,
              0,
              (leftOut.get(index) ? "[ ] " : "[x] ") + name,
              leftOut.get(index) ? dim : ground);
          Labels.drawRight(row, 0, tally, dim);
        });
    previewArea = split.preview().bounds();
    difference()
        .ifPresentOrElse(
            pane -> pane.draw(split.preview(), theme, ""),
            () ->
                split
                    .preview()
                    .text(
                        1,
                        0,
                        differences.failure().map(Failures::cause).orElse(""),
                        theme.of(Face.ERROR, Face.PANEL)));
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case LEAVE_OUT -> leftOut.flip(cursor.index());
      case LEAVE_OUT_ALL -> leftOut.set(0, changes.size(), leftOut.isEmpty());
      case PAGE_UP -> difference().ifPresent(pane -> pane.page(-1));
      case PAGE_DOWN -> difference().ifPresent(pane -> pane.page(1));
      case CANCEL -> ui.stack().close(this);
      case ACCEPT -> {
        dismissed = () -> {};
        ui.stack().close(this);
        accepted.accept(
            IntStream.range(0, changes.size())
                .filter(i -> !leftOut.get(i))
                .mapToObj(changes::get)
                .toList());
      }
      default -> {
        return cursor.perform(action);
      }
    }
    return true;
  }

  @Override
  public boolean key(Key key) {
    return !key.ctrl();
  }

  @Override
  public void mouse(Pointer pointer) {
    int before = cursor.index();
    if (pointer.isIn(previewArea)) {
      difference().ifPresent(pane -> pane.scroll(pointer.wheel()));
    } else if (cursor.mouse(pointer) && cursor.index() == before) {
      leftOut.flip(before);
    }
  }

  @Override
  public void closed() {
    differences.cancel();
    dismissed.run();
  }

  private Optional<DiffPane> difference() {
    FileChange change = changes.get(cursor.index());
    return differences.get(
        cursor.index(),
        () ->
            () -> {
              Text text =
                  change
                      .source()
                      .read()
                      .map(Contents::text)
                      .filter(change::appliesTo)
                      .orElseThrow(
                          () ->
                              new IOException(
                                  "this file has changed meanwhile, and will be skipped"));
              return DiffPane.of(text, change.rewrite().changes());
            });
  }

  private List<Hint> mainHints() {
    return List.of(
        ui.hint("apply", DialogAction.ACCEPT),
        ui.hint("leave out", DialogAction.LEAVE_OUT),
        ui.hint("all", DialogAction.LEAVE_OUT_ALL),
        ui.hint("file", DialogAction.UP, DialogAction.DOWN),
        ui.hint("scroll", DialogAction.PAGE_UP, DialogAction.PAGE_DOWN),
        ui.hint("cancel", DialogAction.CANCEL));
  }
}
