package dev.jted.ui.core;

import java.util.ArrayList;
import java.util.List;

/** Whether a macro is being replayed, for the few actions that must then behave otherwise. */
public final class ReplayState {
  private final List<Runnable> afterwards = new ArrayList<>();
  private boolean isOn;
  private boolean isByLine;

  ReplayState() {}

  public boolean isOn() {
    return isOn;
  }

  /** Whether the replay runs once for each selected line. */
  public boolean isByLine() {
    return isByLine;
  }

  /** Runs a task now, or once the replay is over. */
  public void afterwards(Runnable task) {
    if (isOn) {
      afterwards.add(task);
    } else {
      task.run();
    }
  }

  /** Runs a replay, which may lie within another. */
  public void during(boolean byLine, Runnable replay) {
    boolean wasOn = isOn;
    boolean wasByLine = isByLine;
    isOn = true;
    isByLine |= byLine;
    try {
      replay.run();
    } finally {
      isOn = wasOn;
      isByLine = wasByLine;
      while (!isOn && !afterwards.isEmpty()) {
        afterwards.removeFirst().run();
      }
    }
  }
}
