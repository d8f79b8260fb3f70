package dev.jted.task;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One value at a time, computed in the background for whichever key was last asked for. */
public final class LatestResult<K, V> {
  private final Latest job;
  private @Nullable K key;
  private @Nullable V value;
  private @Nullable Throwable failure;

  public LatestResult(Tasks tasks) {
    this.job = new Latest(tasks);
  }

  /** The value for a key if it is ready. For a new key, starts the work that {@code plan} gives. */
  public Optional<V> get(K wanted, Supplier<Callable<V>> plan) {
    if (!wanted.equals(key)) {
      cancel();
      key = wanted;
      job.compute(plan.get(), result -> value = result, cause -> failure = cause);
    }
    return Optional.ofNullable(value);
  }

  /** Why there is no value; empty if it is only not ready yet. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  public void cancel() {
    job.cancel();
    key = null;
    value = null;
    failure = null;
  }
}
