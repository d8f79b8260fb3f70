package dev.jted.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An event with subscribers, which are called in order. For the owner thread only. */
public final class Event<T> {
  private List<Consumer<? super T>> listeners = List.of();

  /** Calls the listener for each later event, until the job is cancelled. */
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
