package dev.jted.ui.locations;

import dev.jted.failure.Refusal;
import dev.jted.text.Selection;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.ListedFile;
import dev.jted.workspace.locations.ListedLocation;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands for the list of locations. A topic that fills the list shows it through this. */
public final class LocationCommands {
  private final Ui ui;
  private @Nullable LocationCursor cursor;
  private @Nullable LocationPanel panel;

  private LocationCommands(Ui ui) {
    this.ui = ui;
  }

  public static LocationCommands install(Ui ui) {
    var commands = new LocationCommands(ui);
    commands.declare();
    return commands;
  }

  /** Shows the list, and leaves the focus where it is. */
  public void show() {
    ui.stack().add(panel());
  }

  /** Shows the list, and gives it the focus. */
  public void focus() {
    ui.stack().focus(panel());
  }

  public void hide() {
    ui.stack().close(Slot.LIST);
  }

  private void declare() {
    Topic topic = ui.commands().topic("The list of locations");
    topic.command("locations.next", "Next location", "F4", () -> step(1));
    topic.command("locations.previous", "Previous location", "Shift+F4", () -> step(-1));
    topic.command(
        "locations.toggle", "List of locations", "Alt+I", () -> ui.stack().toggle(panel()));
    topic.command(
        "locations.stop", "Stop the search that fills the list", "", () -> cursor().list.finish());
    Topic inList = ui.commands().topic("In the list of locations", LocationPanel.CONTEXT);
    inList.command("locations.visit", "Go to the chosen location", "Enter", () -> visit());
    inList.command(
        "locations.drop",
        "Drop the chosen row from the list",
        "Delete Backspace",
        () -> filled().drop(false));
    inList.command(
        "locations.drop-file",
        "Drop the chosen row's file from the list",
        "Shift+Delete",
        () -> filled().drop(true));
  }

  private void step(int direction) {
    if (ui.replay().isOn() && filled().wouldWrap(direction)) {
      throw new Refusal("There is no further location in the list.");
    }
    boolean wraps = filled().step(direction);
    Location location = visit();
    if (wraps) {
      ui.notices().info(direction > 0 ? "Went on from the first." : "Went on from the last.");
    } else if (!location.isQuote() && !panel().showsWhole(location)) {
      ui.notices().info(location.label());
    }
  }

  private Location visit() {
    ListedLocation listed = filled().visit();
    cursor().list.opened(ui.awaitLoaded(open(listed.file())));
    Location location = listed.now();
    View view = ui.view();
    view.jump(Selection.of(location.in(view.text())));
    ui.stack().focusCentre();
    return location;
  }

  private Buffer open(ListedFile file) {
    Optional<Buffer> open = file.buffer();
    if (open.isPresent()) {
      ui.jumps().note();
      ui.workspace().show(open.get());
      return open.get();
    }
    return ui.navigation()
        .open(
            file.path()
                .filter(Files::exists)
                .orElseThrow(() -> new Refusal("Cannot go to " + file.name() + ": it is gone.")));
  }

  /** The list's cursor. If the list is still empty, this waits until it is complete. */
  private LocationCursor filled() {
    LocationList list = cursor().list;
    if (list.size() == 0) {
      ui.waiter().await(() -> "Searching", list.filled());
    }
    if (list.size() == 0) {
      throw new Refusal("The list of locations is empty.");
    }
    return cursor();
  }

  private LocationCursor cursor() {
    LocationList list = ui.workspace().requireLocations();
    if (cursor == null || !cursor.list.equals(list)) {
      cursor = new LocationCursor(list);
    }
    return cursor;
  }

  private LocationPanel panel() {
    var _ = cursor();
    if (panel == null) {
      panel = new LocationPanel(ui, this::cursor, this::visit);
    }
    return panel;
  }
}
