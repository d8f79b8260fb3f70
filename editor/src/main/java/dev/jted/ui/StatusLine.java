package dev.jted.ui;

import dev.jted.edit.Indentation;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Cells;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;

/** Says which buffer has the focus, where its cursor is, and how it will be saved. */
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
    Buffer buffer = ui.workspace().buffer();
    Theme theme = ui.theme();
    String flags =
        (buffer.isModified() ? GAP + "MODIFIED" : "")
            + (buffer.document().isReadOnly() ? GAP + "READ-ONLY" : "")
            + (buffer.isLoading() ? GAP + "LOADING" : "");
    int room = canvas.width() - flags.length() - 2 - GAP.length();
    String facts = facts(buffer, room - Math.min(LEAST_NAME, Cells.width(buffer.name())));
    canvas.fill(theme.of(Face.BAR));
    int x =
        canvas.text(
            1, 0, Labels.tail(buffer.name(), room - Cells.width(facts)), theme.of(Face.BAR));
    canvas.text(x, 0, flags, theme.of(Face.WARNING, Face.BAR));
    Labels.drawRight(canvas, 0, facts, theme.of(Face.BAR));
  }

  /** As many facts as fit: the branch goes first, then those at the right. */
  private String facts(Buffer buffer, int room) {
    Selection selection = ui.workspace().view().selection();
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
