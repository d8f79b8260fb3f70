package dev.jted.ui.core;

import dev.jted.task.Tasks;
import dev.jted.terminal.input.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lets a topic follow what the user does, without being in the way of it. */
public final class Events {
  private final Tasks tasks;
  private final List<Consumer<Key>> keyListeners = new ArrayList<>();
  private final List<Runnable> frameListeners = new ArrayList<>();

  Events(Tasks tasks) {
    this.tasks = tasks;
  }

  /** The listener gets each key once that has had its effect, before it is drawn. */
  public void afterKey(Consumer<Key> listener) {
    keyListeners.add(listener);
  }

  /**
   * For work that must not delay an echo. The listener may run in the middle of a command's wait.
   */
  public void afterFrame(Runnable listener) {
    frameListeners.add(listener);
  }

  public void keyHandled(Key key) {
    for (Consumer<Key> listener : keyListeners) {
      listener.accept(key);
    }
  }

  public void frameDrawn() {
    for (Runnable listener : frameListeners) {
      tasks.guarded(listener);
    }
  }
}
