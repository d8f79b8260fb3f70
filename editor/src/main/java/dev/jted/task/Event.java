package dev.jted.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Something that happens again and again, and those who follow it. For the owner thread only. */
public final class Event<T> {
  private List<Consumer<? super T>> listeners = List.of();

  /** Tells the listener each time from now on, until the job is cancelled. */
  public Job subscribe(Consumer<? super T> listener) {
    var more = new ArrayList<>(listeners);
    more.add(listener);
    listeners = more;
    return () -> {
      var rest = new ArrayList<>(listeners);
      rest.remove(listener);
      listeners = rest;
    };
  }

  public void publish(T value) {
    for (Consumer<? super T> listener : listeners) {
      listener.accept(value);
    }
  }
}
