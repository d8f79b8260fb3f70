package dev.jted.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LatestTest {
  private final TestClock clock = TestClock.stopped();
  private final List<String> ran = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();
  private final Tasks tasks = new Tasks(failures::add, clock::nanoTime);
  private final Latest latest = new Latest(tasks);

  private Runnable step(String name) {
    return () -> ran.add(name);
  }

  private void finish() {
    while (latest.isPending()) {
      tasks.runBatch();
    }
  }

  @Test
  void eachCallStartsThePauseAnewAndOnlyTheLastRuns() {
    latest.after(100, step("first"));
    clock.pass(99, tasks);
    latest.after(100, step("second"));
    clock.pass(99, tasks);
    assertThat(ran).isEmpty();
    assertThat(latest.isPending()).isTrue();
    clock.pass(1, tasks);
    assertThat(ran).containsExactly("second");
    assertThat(latest.isPending()).isFalse();
  }

  @Test
  void theResultOfReplacedWorkNeverArrives() {
    var started = new CompletableFuture<String>();
    var stale = new CompletableFuture<String>();
    latest.compute(
        () -> {
          started.complete("");
          return stale.join();
        },
        ran::add);
    started.join();
    latest.compute(() -> "fresh", ran::add);
    finish();
    stale.complete("stale");
    tasks.runBatch();
    assertThat(ran).containsExactly("fresh");
  }

  @Test
  void aFailureGoesToItsHandlerOrElseIsReported() {
    var failure = new IOException("planted");
    Callable<String> work =
        () -> {
          throw failure;
        };
    latest.compute(work, ran::add, thrown -> ran.add(thrown.getMessage()));
    finish();
    assertThat(failures).isEmpty();
    latest.compute(work, ran::add);
    finish();
    assertThat(ran).containsExactly("planted");
    assertThat(failures).containsExactly(failure);
  }

  @Test
  void whenFreeRunsAtOnceOrKeepsTheLastRequestForTheEndOfAChain() {
    latest.whenFree(step("at once"));
    latest.after(10, () -> latest.after(10, step("chained")));
    latest.whenFree(step("replaced"));
    latest.whenFree(step("kept"));
    clock.pass(10, tasks);
    assertThat(ran).containsExactly("at once");
    clock.pass(10, tasks);
    assertThat(ran).containsExactly("at once", "chained", "kept");
  }

  @Test
  void aStepThatThrowsStillFreesTheSlot() {
    latest.after(
        10,
        () -> {
          throw new IllegalStateException();
        });
    latest.whenFree(step("next"));
    clock.pass(10, tasks);
    assertThat(failures).hasSize(1);
    assertThat(ran).containsExactly("next");
  }

  @Test
  void cancellingDropsTheStepAndWhatWaitsForIt() {
    latest.after(10, step("cancelled"));
    latest.whenFree(step("waiting"));
    latest.cancel();
    assertThat(latest.isPending()).isFalse();
    latest.after(20, step("later"));
    clock.pass(20, tasks);
    assertThat(ran).containsExactly("later");
  }

  @Test
  void aStepFromElsewhereIsPendingUntilTheNextCancelsIt() {
    latest.track(() -> ran.add("cancelled"));
    assertThat(latest.isPending()).isTrue();
    assertThat(ran).isEmpty();
    latest.after(10, step("next"));
    assertThat(ran).containsExactly("cancelled");
  }
}
