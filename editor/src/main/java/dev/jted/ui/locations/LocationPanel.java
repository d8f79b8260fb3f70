package dev.jted.ui.locations;

import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Cells;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.ListCursor;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.locations.ListedLocation;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** Shows the list of locations below the panes. */
final class LocationPanel implements Component {
  static final String CONTEXT = "locations";

  private static final int MOST_ROWS = 14;
  private static final int LEAST_FOCUSED_ROWS = 7;
  private static final int NUMBER_WIDTH = 7;
  private static final Style STRUCK = new Style(Style.UNSET, Style.UNSET, Style.STRIKE);

  private final Ui ui;
  private final Supplier<LocationCursor> cursor;
  private final Runnable visit;
  private final ListCursor rows = new ListCursor();
  private int width;

  LocationPanel(Ui ui, Supplier<LocationCursor> cursor, Runnable visit) {
    this.ui = ui;
    this.cursor = cursor;
    this.visit = visit;
  }

  @Override
  public Slot slot() {
    return Slot.LIST;
  }

  @Override
  public int extent(int width, int height) {
    // Above a panel on a small screen, its share would leave no room to choose in.
    int least = ui.stack().focused().equals(this) ? Math.min(LEAST_FOCUSED_ROWS, height - 2) : 0;
    int wanted = 1 + Math.clamp(cursor.get().list.rowCount(), 1, MOST_ROWS);
    return Math.min(wanted, Math.max(least, height * 2 / 5));
  }

  @Override
  public List<String> contexts() {
    return List.of(CONTEXT);
  }

  /** Allows macros, since one that starts with "Next location" is meant for this list. */
  @Override
  public boolean admits(Command command) {
    return command.name().startsWith("macro.") || command.name().startsWith("user.");
  }

  @Override
  public List<Hint> hints() {
    return List.of(
        ui.hint("locations.visit", "go"),
        ui.hint("locations.next", "next"),
        ui.hint("locations.drop", "drop"),
        ui.hint("transform.open", "transform"),
        ui.hint("editor", DialogAction.NEXT),
        ui.hint("hide", DialogAction.CANCEL),
        ui.hint("locations.drop-file", "drop file"));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    Theme theme = ui.theme();
    LocationList list = cursor.get().list;
    width = canvas.width();
    canvas.fill(theme.of(Face.PANEL));
    String count = count(list);
    Borders.rule(
        canvas, 0, Labels.head(list.title(), canvas.width() - count.length() - 8), count, theme);
    if (list.size() == 0 && !list.isFilling()) {
      canvas.text(1, 1, "Nothing to list.", theme.of(Face.DIM, Face.PANEL));
    }
    Canvas body = canvas.clip(0, 1, canvas.width(), canvas.height() - 1);
    catchUp();
    rows.draw(body, theme, true, (row, index, ground) -> drawRow(row, list.row(index), ground));
    if (focused && list.size() > 0) {
      body.cursor(0, rows.index() - rows.top());
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    catchUp();
    switch (action) {
      case CANCEL -> ui.stack().close(this);
      case NEXT, PREVIOUS -> ui.stack().focusCentre();
      case FIRST -> cursor.get().choose(0);
      case LAST -> cursor.get().choose(Integer.MAX_VALUE);
      default -> {
        if (!rows.perform(action)) {
          return false;
        }
        cursor.get().choose(rows.index());
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    catchUp();
    boolean isHit = rows.mouse(pointer);
    if (isHit || pointer.wheel() != 0) {
      cursor.get().choose(rows.index());
    }
    if (isHit) {
      visit.run();
    } else if (pointer.isPress()) {
      ui.stack().focus(this);
    }
  }

  /** Whether all of a label can be read here. */
  boolean showsWhole(Location location) {
    return ui.stack().isOpen(this) && NUMBER_WIDTH + 2 + Cells.width(location.label()) <= width;
  }

  private void catchUp() {
    rows.reset(cursor.get().list.rowCount(), cursor.get().index());
  }

  private void drawRow(Canvas canvas, LocationList.ListRow row, Style ground) {
    Theme theme = ui.theme();
    Style dim = theme.of(Face.DIM).over(ground);
    if (row.location().isEmpty()) {
      String count = String.valueOf(row.file().locations().size());
      String name = Labels.tail(row.file().name(), canvas.width() - count.length() - 4);
      canvas.text(canvas.text(1, 0, name, theme.of(Face.FOLDER).over(ground)) + 2, 0, count, dim);
      return;
    }
    ListedLocation listed = row.location().get();
    Location location = listed.now();
    String number = String.valueOf(location.start().line() + 1L);
    int x = canvas.text(Math.max(1, NUMBER_WIDTH - number.length()), 0, number, dim) + 2;
    var marked = new BitSet();
    if (location.isQuote()) {
      marked.set(location.markFrom(), location.markTo());
    }
    Canvas label = canvas.clip(x, 0, canvas.width() - x, 1);
    boolean fits = Cells.width(location.label()) <= label.width();
    int shift = fits ? 0 : Labels.shiftToShow(location.label(), marked, label.width());
    boolean isGone = listed.isGone();
    Style plain = isGone ? STRUCK.over(dim) : ground;
    Style accent = isGone ? plain : theme.of(Face.ACCENT).over(ground);
    Labels.drawStyled(label, shift, 0, location.label(), at -> marked.get(at) ? accent : plain);
    if (shift < 0) {
      label.text(0, 0, "…", dim);
    }
  }

  private static String count(LocationList list) {
    return (list.isCutShort() ? "stopped at the limit: " : "")
        + Labels.count(list.size(), "place")
        + " in "
        + Labels.count(list.files().size(), "file")
        + (list.isFilling() ? "…" : "");
  }
}
