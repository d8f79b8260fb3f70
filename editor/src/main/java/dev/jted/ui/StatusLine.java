package dev.jted.ui;

import dev.jted.edit.Indentation;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Cells;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.PaneItem;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The status line: the focused buffer's name, state, cursor position and file format. */
final class StatusLine implements Component {
  private static final String GAP = "  ";
  private static final int LEAST_NAME = 20;

  private final Ui ui;
  private final GitMarks git;

  StatusLine(Ui ui, GitMarks git) {
    this.ui = ui;
    this.git = git;
  }

  @Override
  public Slot slot() {
    return Slot.STATUS;
  }

  @Override
  public int extent(int width, int height) {
    return height > 2 ? 1 : 0;
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Buffer buffer = ui.buffer();
    Theme theme = ui.theme();
    canvas.fill(theme.of(Face.BAR));
    if (ui.workspace().panes().focused().item() instanceof PaneItem item) {
      canvas.text(
          1, 0, item.title() + (item.isModified() ? GAP + "MODIFIED" : ""), theme.of(Face.BAR));
      return;
    }
    String flags =
        (buffer.isModified() ? GAP + "MODIFIED" : "")
            + (buffer.document().isReadOnly() ? GAP + "READ-ONLY" : "")
            + (ui.recorder().isOn() ? GAP + "RECORDING" : "")
            + (buffer.isLoading() ? GAP + "LOADING" : "");
    String errors = count(buffer, Problem.Severity.ERROR);
    String lesser = count(buffer, Problem.Severity.WARNING) + count(buffer, Problem.Severity.NOTE);
    String activity = activity(canvas.width() / 3);
    int room = canvas.width() - Cells.width(flags + errors + lesser + activity) - 2 - GAP.length();
    String facts = facts(buffer, room - Math.min(LEAST_NAME, Cells.width(buffer.name())));
    int x =
        canvas.text(
            1, 0, Labels.tail(buffer.name(), room - Cells.width(facts)), theme.of(Face.BAR));
    x = canvas.text(x, 0, flags, theme.of(Face.WARNING, Face.BAR));
    x = canvas.text(x, 0, errors, theme.of(Face.ERROR, Face.BAR));
    x = canvas.text(x, 0, lesser, theme.of(Face.WARNING, Face.BAR));
    canvas.text(x, 0, activity, theme.of(Face.DIM, Face.BAR));
    Labels.drawRight(canvas, 0, facts, theme.of(Face.BAR));
  }

  private static String count(Buffer buffer, Problem.Severity severity) {
    int count = buffer.document().problems().count(severity);
    return count == 0 ? "" : GAP + Labels.count(count, severity.label());
  }

  private String activity(int width) {
    var words = new StringBuilder();
    for (Supplier<String> source : ui.activities()) {
      String doing = source.get();
      words.append(doing.isEmpty() ? "" : GAP + Labels.head(doing, width));
    }
    return words.toString();
  }

  /** The right-hand items that fit. The branch is dropped first, then items from the right. */
  private String facts(Buffer buffer, int room) {
    Selection selection = ui.view().selection();
    Position position = Position.of(buffer.text(), selection.head());
    var facts = new ArrayList<String>();
    if (selection.ranges().size() > 1) {
      facts.add(Labels.count(selection.ranges().size(), "cursor"));
    }
    facts.add("Ln " + (position.line() + 1) + ", Col " + (position.column() + 1));
    int essential = facts.size();
    facts.addAll(
        List.of(
            buffer.language().name(),
            Indentation.name(buffer.document().conventions().indent()),
            buffer.format().encoding().label(),
            buffer.format().lineEnd().name()));
    String joined = String.join(GAP, facts);
    String branch = git.branch(buffer).map(name -> "git:" + name + GAP).orElse("");
    if (Cells.width(branch) + joined.length() <= room) {
      return branch + joined;
    }
    while (joined.length() > room && facts.size() > essential) {
      facts.removeLast();
      joined = String.join(GAP, facts);
    }
    return joined;
  }
}
