package dev.jted.ui.files;

import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.pane.TabItem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Asks about unsaved edits before buffers are closed. Nothing is discarded unless every question is
 * answered and every save has succeeded.
 */
record UnsavedEdits(Ui ui, Saving saving, List<Buffer> undecided, Runnable then) {
  /** The names that a question lists; the rest are counted. */
  private static final int MOST_NAMES = 8;

  /** Shows each buffer while it is asked about, and afterwards what was shown before. */
  static void confirmClosing(Ui ui, Saving saving, List<Buffer> buffers, Runnable then) {
    Panes panes = ui.workspace().panes();
    Pane focused = panes.focused();
    List<TabItem> shown = panes.all().stream().map(Pane::item).toList();
    Runnable turnBack =
        () -> {
          for (Pane pane : panes.all()) {
            shown.stream().filter(pane.items()::contains).findFirst().ifPresent(pane::show);
          }
          if (panes.all().contains(focused)) {
            panes.focus(focused);
          }
          then.run();
        };
    new UnsavedEdits(ui, saving, new ArrayList<>(buffers), turnBack).ask();
  }

  /** Asks about the next unsaved buffer. It checks all again, as a save hook may edit others. */
  private void ask() {
    List<Buffer> unsaved = undecided.stream().filter(UnsavedEdits::isWorthSaving).toList();
    if (unsaved.isEmpty()) {
      then.run();
      return;
    }
    Buffer first = unsaved.getFirst();
    ui.workspace().panes().reveal(first);
    String question = "Save changes to " + first.name() + "?";
    var save = new Choice("y", "save", () -> saving.save(first, this::ask));
    var skip =
        new Choice(
            "n",
            "don't save",
            () -> {
              undecided.remove(first);
              ask();
            });
    if (unsaved.size() == 1) {
      Question.ask(ui, question + " It has unsaved edits.", save, skip);
      return;
    }
    Question.ask(
        ui,
        question + "\n" + unsaved.size() + " buffers have unsaved edits: " + names(unsaved) + ".",
        save,
        skip,
        new Choice("Ctrl+S", "save all", () -> saving.saveEach(unsaved.iterator(), this::ask)),
        new Choice("d", "discard all", () -> confirmDiscarding(unsaved)));
  }

  /** Confirms with a key that is not a letter, so that typing ahead cannot discard edits. */
  private void confirmDiscarding(List<Buffer> unsaved) {
    Question.ask(
        ui,
        "Discard the edits in " + unsaved.size() + " buffers?\n" + names(unsaved),
        new Choice("Delete", "discard them", then));
  }

  private static boolean isWorthSaving(Buffer buffer) {
    return buffer.isModified()
        && !buffer.isClosed()
        && !(buffer.path().isEmpty() && buffer.text().isEmpty());
  }

  private static String names(List<Buffer> buffers) {
    int more = buffers.size() - MOST_NAMES;
    return buffers.stream()
            .limit(MOST_NAMES)
            .map(Buffer::shortName)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
