package dev.jted.ui.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.task.Tasks;
import dev.jted.task.TestClock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WaiterTest {
  private final TestClock clock = TestClock.stopped();
  private final List<Throwable> failures = new ArrayList<>();
  private final Tasks tasks = new Tasks(failures::add, clock::nanoTime);
  private final List<String> ran = new ArrayList<>();
  private int frames;
  private final Waiter waiter = new Waiter(tasks, () -> frames++);
  private final CompletableFuture<String> result = new CompletableFuture<>();

  /** An assertion that fails during a wait is thrown inside the event loop, and ends up here. */
  @AfterEach
  void nothingFailedInTheLoop() {
    assertThat(failures).isEmpty();
  }

  private Runnable step(String name) {
    return () -> ran.add(name);
  }

  private void pass(long millis) {
    clock.pass(millis, tasks);
  }

  /** Acts during the next wait, then ends that wait by completing its future, unless it is over. */
  private void duringTheWaitFor(CompletableFuture<String> future, Runnable action) {
    tasks.execute(
        () -> {
          tasks.guarded(action);
          future.complete("done");
        });
  }

  private String awaitWhile(Runnable action) {
    duringTheWaitFor(result, action);
    return waiter.await(() -> "Working", result);
  }

  private void catchUp() {
    while (waiter.isBusy()) {
      tasks.runBatch();
    }
  }

  @Test
  void withNoWaitEverythingRunsAtOnce() {
    waiter.input(step("key"));
    waiter.execute(step("reload"));
    assertThat(ran).containsExactly("key", "reload");
    assertThat(waiter.label()).isEmpty();
  }

  @Test
  void keysAndTasksQueueUntilTheCommandIsOverAndKeepTheirOrder() {
    ran.add(
        awaitWhile(
            () -> {
              waiter.input(step("a"));
              waiter.execute(step("reload"));
              waiter.input(step("b"));
            }));
    waiter.input(step("after the wait"));
    assertThat(ran).containsExactly("done");
    catchUp();
    assertThat(ran).containsExactly("done", "a", "reload", "b", "after the wait");
  }

  @Test
  void aQueuedKeyThatWaitsInItsTurnHoldsBackTheRest() {
    awaitWhile(
        () -> {
          waiter.input(() -> ran.add(waiter.run(() -> "Working", () -> "slow")));
          waiter.input(step("quick"));
        });
    catchUp();
    assertThat(ran).containsExactly("slow", "quick");
  }

  @Test
  void aQueuedKeyThatThrowsCostsNoOther() {
    var bug = new IllegalStateException();
    awaitWhile(
        () -> {
          waiter.input(
              () -> {
                throw bug;
              });
          waiter.input(step("next"));
        });
    catchUp();
    assertThat(failures.removeFirst()).isSameAs(bug);
    assertThat(ran).containsExactly("next");
  }

  @Test
  void onlyALongWaitDrawsFrames() {
    awaitWhile(
        () -> {
          assertThat(waiter.label()).contains("Working…  Escape stops it.");
          pass(99);
          assertThat(frames).isZero();
          pass(1);
          pass(100);
        });
    pass(1000);
    assertThat(frames).isEqualTo(2);
  }

  @Test
  void anEscapeWithinTheGraceLeavesAShortWaitAndItsKeysAlone() {
    String outcome =
        awaitWhile(
            () -> {
              waiter.input(step("key"));
              waiter.interrupt();
              pass(399);
            });
    assertThat(outcome).isEqualTo("done");
    catchUp();
    assertThat(ran).containsExactly("key");
  }

  @Test
  void thatEscapeDoesNotStopTheNextWait() {
    awaitWhile(waiter::interrupt);
    var next = new CompletableFuture<String>();
    duringTheWaitFor(
        next,
        () -> {
          waiter.input(step("key"));
          pass(1000);
        });
    assertThat(waiter.await(() -> "Working", next)).isEqualTo("done");
    catchUp();
    assertThat(ran).containsExactly("key");
  }

  @Test
  void escapeStopsAWaitThatOutlastsTheGraceAndDropsOnlyTheKeys() {
    assertThatThrownBy(
            () ->
                awaitWhile(
                    () -> {
                      waiter.input(step("key"));
                      waiter.execute(step("reload"));
                      pass(300);
                      waiter.interrupt();
                      pass(100);
                    }))
        .isInstanceOf(CancellationException.class);
    catchUp();
    assertThat(ran).containsExactly("reload");
  }

  @Test
  void escapeStopsAnOldOuterWaitAtOnceAndAYoungInnerOneAfterItsOwnGrace() {
    var inner = new CompletableFuture<String>();
    Runnable script =
        () -> {
          pass(400);
          duringTheWaitFor(
              inner,
              () -> {
                assertThat(waiter.label()).contains("Searching…  Escape stops it.");
                waiter.interrupt();
                pass(0);
                assertThat(result).isCancelled();
                assertThat(inner).isNotDone();
                pass(400);
              });
          assertThatThrownBy(() -> waiter.await(() -> "Searching", inner))
              .isInstanceOf(CancellationException.class);
        };
    assertThatThrownBy(() -> awaitWhile(script)).isInstanceOf(CancellationException.class);
    assertThat(waiter.isBusy()).isFalse();
  }

  @Test
  void escapeNeitherStopsWorkThatRunsToItsEndNorDropsTheKeys() {
    duringTheWaitFor(
        result,
        () -> {
          assertThat(waiter.label()).contains("Saving…");
          waiter.input(step("key"));
          waiter.interrupt();
          pass(60_000);
        });
    assertThat(waiter.runToEnd("Saving", result::join)).isEqualTo("done");
    catchUp();
    assertThat(ran).containsExactly("key");
  }

  @Test
  void theCallerGetsWhatTheWorkThrows() {
    var checked = new IOException();
    var error = new OutOfMemoryError();
    Waiter.Work<String, IOException> failing =
        () -> {
          throw checked;
        };
    Waiter.Work<String, RuntimeException> exhausted =
        () -> {
          throw error;
        };
    assertThatThrownBy(() -> waiter.run(() -> "Reading", failing)).isSameAs(checked);
    assertThatThrownBy(() -> waiter.runToEnd("Saving", exhausted)).isSameAs(error);
    assertThat(waiter.isBusy()).isFalse();
  }

  @Test
  void theLaterStepsOfAUsersCommandKeepOutOfAnotherWait() {
    Executor later = waiter.continueUntil(new CompletableFuture<>());
    assertThat(waiter.isInScript()).isFalse();
    assertThat(waiter.takeUnfinished()).isEmpty();
    later.execute(step("later step"));
    ran.add(awaitWhile(() -> {}));
    catchUp();
    assertThat(ran).containsExactly("done", "later step");
  }

  @Test
  void theLaterStepsOfAScriptsCommandRunInItsWaitAndEndWithIt() {
    var completion = new CompletableFuture<String>();
    awaitWhile(
        () -> {
          assertThat(waiter.isInScript()).isTrue();
          waiter.continueUntil(completion).execute(step("later step"));
          assertThat(waiter.takeUnfinished()).containsSame(completion);
          assertThat(waiter.takeUnfinished()).isEmpty();
          while (ran.isEmpty()) {
            tasks.runBatch();
          }
          assertThat(completion).isNotDone();
        });
    while (!completion.isDone()) {
      tasks.runBatch();
    }
    assertThat(completion).isCancelled();
  }
}
