package dev.jted.ui;

import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.PaneItem;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.TabRow;
import dev.jted.ui.textarea.Appearance;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.GutterColumn;
import dev.jted.ui.textarea.TextArea;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.pane.BufferItem;
import dev.jted.workspace.pane.Dividers;
import dev.jted.workspace.pane.Layout;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.TabItem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** The panes, each with its row of tabs, and the dividers between them. */
public final class PaneGrid implements Component {
  private static final int LEAST_PANE = 3;

  private enum Drag {
    NONE,
    TEXT,
    COLUMNS,
    ROWS
  }

  private record DrawnPane(Pane pane, Rect area, TabRow<TabItem> tabs, TextArea text) {}

  private final Ui ui;
  private final Workspace workspace;
  private final List<Function<Buffer, GutterColumn>> columns = new ArrayList<>();
  private final Map<Pane, TextArea> areas = new WeakHashMap<>();
  private final List<DrawnPane> shown = new ArrayList<>();
  private final List<Decorations.Layer> layers = new ArrayList<>();
  private Rect bounds = new Rect(0, 0, 0, 0);
  private Consumer<TabItem> middleClicks = _ -> {};
  private Drag drag = Drag.NONE;
  private ObjIntConsumer<View> foldClicks = (_, _) -> {};

  /** The line whose fold the button went down on. A drag from there selects instead. */
  private OptionalInt pressedFold = OptionalInt.empty();

  PaneGrid(Ui ui) {
    this.ui = ui;
    this.workspace = ui.workspace();
  }

  /** Draws a layer's marks in every pane. */
  public void decorate(Decorations.Layer layer) {
    layers.add(layer);
  }

  /** Adds a column to every pane's gutter. The function is asked in each frame. */
  public void addGutterColumn(Function<Buffer, GutterColumn> column) {
    columns.add(column);
  }

  /** Sets the handler for a click on a line's gutter or on its fold marker. */
  public void onFoldClick(ObjIntConsumer<View> action) {
    foldClicks = action;
  }

  /** Sets the handler for a middle click on a tab. */
  public void onMiddleClick(Consumer<TabItem> action) {
    middleClicks = action;
  }

  public void dismissMarks() {
    layers.forEach(Decorations.Layer::dismiss);
  }

  /** What the focused pane shows, if that is no buffer. */
  public Optional<PaneItem> item() {
    return workspace.panes().focused().item() instanceof PaneItem item
        ? Optional.of(item)
        : Optional.empty();
  }

  @Override
  public Optional<Rect> cursor() {
    return areaOf(workspace.panes().focused()).cursor();
  }

  @Override
  public Slot slot() {
    return Slot.CENTRE;
  }

  @Override
  public Optional<View> text() {
    return item().isPresent() ? item().get().text() : Optional.of(workspace.view());
  }

  @Override
  public boolean admits(Command command) {
    return item().isEmpty();
  }

  @Override
  public boolean perform(DialogAction action) {
    return item().isPresent() && item().get().perform(action);
  }

  @Override
  public boolean key(Key key) {
    return item().isPresent() && item().get().key(key);
  }

  @Override
  public List<String> contexts() {
    return item().map(Component::contexts).orElse(List.of());
  }

  @Override
  public List<Hint> hints() {
    return item().isPresent()
        ? item().get().hints()
        : List.of(
            ui.hint("file.save", "save"),
            ui.hint("editor.quit", "quit"),
            ui.hint("palette.open", "commands"),
            ui.hint("help.open", "help"),
            ui.hint("file.find", "open"),
            ui.hint("find.open", "find"),
            ui.hint("edit.undo", "undo"),
            ui.hint("search.project", "search project"),
            ui.hint("transform.open", "transform"),
            ui.hint("browser.toggle", "browse"));
  }

  @Override
  public void draw(Canvas canvas, boolean focused) {
    bounds = canvas.bounds();
    shown.clear();
    Layout layout = workspace.panes().layout();
    int divider = dividerColumn();
    int lowerTop = layout.rows() == 1 ? canvas.height() : share(dividers().row(), canvas.height());
    Borders.column(canvas, divider, ui.theme().of(Face.BORDER, Face.TEXT));
    List<Pane> panes = workspace.panes().all();
    for (int i = 0; i < panes.size(); i++) {
      boolean isRight = i % layout.columns() == 1;
      boolean isLower = i >= layout.columns();
      int x = isRight ? divider + 1 : 0;
      int y = isLower ? lowerTop : 0;
      drawPane(
          canvas.clip(
              x,
              y,
              isRight ? canvas.width() - x : divider,
              isLower ? canvas.height() - y : lowerTop),
          panes.get(i),
          focused);
    }
  }

  @Override
  public void mouse(Pointer pointer) {
    OptionalInt clicked = pressedFold;
    pressedFold = OptionalInt.empty();
    if (pointer.action() == Mouse.Action.RELEASE) {
      clicked.ifPresent(line -> foldClicks.accept(workspace.view(), line));
    }
    if (pointer.isDrag()) {
      drag(pointer);
      return;
    }
    drag =
        pointer.isPress() && pointer.x() == bounds.x() + dividerColumn() ? Drag.COLUMNS : Drag.NONE;
    for (DrawnPane each : shown) {
      if (pointer.isIn(each.area) && workspace.panes().all().contains(each.pane)) {
        point(each, pointer);
      }
    }
  }

  private void drawPane(Canvas canvas, Pane pane, boolean gridFocused) {
    boolean isCurrent = pane.equals(workspace.panes().focused());
    List<TabItem> items = pane.items();
    TabRow<TabItem> tabs =
        TabRow.draw(
            canvas.clip(0, 0, canvas.width(), 1),
            items,
            items.indexOf(pane.item()),
            item -> label(item, items),
            isCurrent,
            ui.theme());
    shown.add(new DrawnPane(pane, canvas.bounds(), tabs, areaOf(pane)));
    Canvas body = canvas.clip(0, 1, canvas.width(), canvas.height() - 1);
    if (pane.item() instanceof PaneItem item) {
      item.draw(body, gridFocused && isCurrent);
      return;
    }
    BufferItem tab = pane.bufferItem();
    var decorations = new Decorations(new ArrayList<>(), layers);
    columns.forEach(column -> decorations.columns().add(column.apply(tab.buffer())));
    areaOf(pane)
        .draw(
            body,
            tab.view(),
            Appearance.ofPane(workspace.settings().of(tab.buffer().language())),
            decorations,
            ui.theme(),
            gridFocused && isCurrent);
    if (isCurrent && tab.buffer().isBlank() && workspace.buffers().size() == 1) {
      Welcome.draw(body, ui);
    }
  }

  /** A tab's label. If two tabs have the same file name, it includes the folder. */
  private static String label(TabItem item, List<TabItem> all) {
    String name = item.title();
    for (TabItem other : all) {
      if (!other.equals(item)
          && other.title().equals(item.title())
          && item instanceof BufferItem own) {
        name =
            own.buffer()
                    .path()
                    .map(Path::getParent)
                    .map(Path::getFileName)
                    .map(folder -> folder + "/")
                    .orElse("")
                + item.title();
      }
    }
    return " " + name + (item.isModified() ? " ● " : " ");
  }

  private void point(DrawnPane target, Pointer pointer) {
    if (pointer.isPress()) {
      workspace.panes().focus(target.pane);
      ui.stack().focusCentre();
    }
    if (pointer.y() > target.area.y() && target.pane.item() instanceof PaneItem item) {
      drag = pointer.isPress() ? Drag.TEXT : Drag.NONE;
      item.mouse(pointer);
    } else if (pointer.y() > target.area.y()) {
      drag = pointer.isPress() ? Drag.TEXT : Drag.NONE;
      View view = target.pane.bufferItem().view();
      if (pointer.isPress() && !pointer.shift() && !pointer.alt()) {
        pressedFold = target.text.foldHandleAt(view, pointer);
      }
      // Quick clicks on a fold open and close it. They take no word or line, which would open it.
      target.text.mouse(view, pressedFold.isPresent() ? pointer.asSingleClick() : pointer);
    } else if (pointer.isPress()) {
      // The tab row of a lower pane is also the divider above it.
      drag = target.area.y() > bounds.y() ? Drag.ROWS : Drag.NONE;
      target
          .tabs
          .at(pointer.x())
          .filter(target.pane.items()::contains)
          .ifPresent(target.pane::show);
    } else if (pointer.isMiddlePress()) {
      target.tabs.at(pointer.x()).filter(target.pane.items()::contains).ifPresent(middleClicks);
    } else {
      target.pane.cycle(Integer.signum(pointer.wheel()));
    }
  }

  private void drag(Pointer pointer) {
    switch (drag) {
      case NONE -> {}
      case TEXT ->
          item()
              .ifPresentOrElse(
                  item -> item.mouse(pointer),
                  () -> areaOf(workspace.panes().focused()).mouse(workspace.view(), pointer));
      case COLUMNS ->
          workspace.panes().divide(dividers().withColumn(pointer.x() - bounds.x(), bounds.width()));
      case ROWS ->
          workspace.panes().divide(dividers().withRow(pointer.y() - bounds.y(), bounds.height()));
    }
  }

  /** The column between the left and the right panes; just outside if there is one column. */
  private int dividerColumn() {
    return workspace.panes().layout().columns() == 1
        ? bounds.width()
        : share(dividers().column(), bounds.width());
  }

  private Dividers dividers() {
    return workspace.panes().dividers();
  }

  private static int share(int thousandths, int total) {
    int least = Math.min(LEAST_PANE, total / 2);
    return Math.clamp(
        Math.round(thousandths * total / (double) Dividers.WHOLE), least, total - least);
  }

  private TextArea areaOf(Pane pane) {
    return areas.computeIfAbsent(pane, _ -> new TextArea());
  }
}
