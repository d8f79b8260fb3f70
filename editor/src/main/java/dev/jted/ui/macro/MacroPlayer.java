package dev.jted.ui.macro;

import dev.jted.failure.Refusal;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Selection;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.Scripting;
import dev.jted.workspace.document.View;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Replays macros. All the rounds of a replay are one undo step. A failing step ends the replay and
 * keeps what was done, because many macros end with a find that runs out of matches.
 */
final class MacroPlayer {
  private final Ui ui;
  private final Scripting scripting;
  private final Set<String> underWay = new HashSet<>();

  MacroPlayer(Ui ui, Scripting scripting) {
    this.ui = ui;
    this.scripting = scripting;
  }

  /** Replays a macro once, or once for each selected line. */
  void run(String name, String source) {
    boolean isByLine = ui.view().selectsLineEnd() && !MacroSource.usesSelection(source);
    try (ReplayLoop loop = isByLine ? new PerLineLoop(ui.workspace()) : ReplayLoop.times(1)) {
      run(name, source, loop);
    }
  }

  void run(String name, String source, ReplayLoop loop) {
    if (!underWay.add(name)) {
      throw new Refusal("A macro cannot replay itself.");
    }
    try {
      ui.stack().focusCentre();
      ui.replay().during(loop instanceof PerLineLoop, () -> replay(name, source, loop));
    } finally {
      underWay.remove(name);
    }
  }

  private void replay(String name, String source, ReplayLoop loop) {
    View view = ui.view();
    Selection start = view.selection();
    String unit = loop instanceof PerLineLoop ? "line" : "round";
    var begun = new AtomicInteger();
    try {
      scripting.repeat(
          source,
          name,
          () -> "Replaying the macro, " + unit + " " + Math.max(1, begun.get()),
          () -> loop.begin(begun.get()) && begun.incrementAndGet() > 0);
    } catch (ScriptException e) {
      String done = begun.get() > 1 ? " after " + Labels.count(begun.get() - 1, unit) : "";
      String place = e.scriptLine() > 0 ? " (" + e.scriptName() + ":" + e.scriptLine() + ")" : "";
      String cause = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
      throw new Refusal("The macro stopped" + done + ": " + cause + place);
    } catch (CancellationException e) {
      view.jump(start);
      throw new Refusal("The macro was stopped, and its unsaved edits were taken back.");
    }
    if (begun.get() > 1) {
      ui.notices().info("Replayed the macro for " + Labels.count(begun.get(), unit) + ".");
    }
  }
}
