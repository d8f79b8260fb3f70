package dev.jted.ui.core;

import dev.jted.failure.Failures;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One value at a time, computed in the background for whichever key was last asked for. */
public final class LatestResult<K, V> {
  private final Tasks tasks;
  private @Nullable K key;
  private @Nullable V value;
  private String failure = "";
  private Job job = Job.NONE;

  public LatestResult(Tasks tasks) {
    this.tasks = tasks;
  }

  /** The value for a key if it is ready. For a new key, starts the work that {@code plan} gives. */
  public Optional<V> get(K wanted, Supplier<Callable<V>> plan) {
    if (!wanted.equals(key)) {
      cancel();
      key = wanted;
      job =
          tasks.background(
              plan.get(), result -> value = result, cause -> failure = Failures.cause(cause));
    }
    return Optional.ofNullable(value);
  }

  /** Why there is no value; empty if it is only not ready yet. */
  public String failure() {
    return failure;
  }

  public void cancel() {
    job.cancel();
    key = null;
    value = null;
    failure = "";
  }
}
