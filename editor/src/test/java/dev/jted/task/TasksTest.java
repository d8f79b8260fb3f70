package dev.jted.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class TasksTest {
  private final TestClock clock = TestClock.stopped();
  private final List<String> ran = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();
  private final Tasks tasks = new Tasks(failures::add, clock::nanoTime);

  private Job after(long millis, String name) {
    return tasks.after(millis, () -> ran.add(name));
  }

  @Test
  void aTimerRunsOnceWhenItIsDueAndNoSooner() {
    long start = tasks.millis();
    after(100, "timer");
    clock.pass(99, tasks);
    assertThat(ran).isEmpty();
    clock.pass(1, tasks);
    assertThat(ran).containsExactly("timer");
    clock.pass(900, tasks);
    assertThat(ran).containsExactly("timer");
    assertThat(tasks.millis() - start).isEqualTo(1000);
  }

  @Test
  void timersRunByTheirTimeAndThenInTheOrderOfSetting() {
    after(20, "last");
    List.of("a", "b", "c", "d", "e").forEach(name -> after(10, name));
    clock.pass(20, tasks);
    assertThat(ran).containsExactly("a", "b", "c", "d", "e", "last");
  }

  @Test
  void cancellingATimerLeavesAnotherOfTheSameTaskAndTime() {
    Runnable task = () -> ran.add("task");
    Job cancelled = tasks.after(10, task);
    tasks.after(10, task);
    cancelled.cancel();
    cancelled.cancel();
    clock.pass(10, tasks);
    assertThat(ran).containsExactly("task");
  }

  @Test
  void aTimerOfNoLengthWaitsForTheNextBatch() {
    tasks.execute(() -> after(0, "timer"));
    tasks.runBatch();
    assertThat(ran).isEmpty();
    tasks.runBatch();
    assertThat(ran).containsExactly("timer");
  }

  @Test
  void aFloodOfTasksDoesNotStarveATimer() {
    after(10, "timer");
    flood();
    clock.pass(10, tasks);
    assertThat(ran).containsExactly("timer");
  }

  private void flood() {
    tasks.execute(this::flood);
  }

  @Test
  void aTimerThatThrowsIsReportedAndTheRestGoOn() {
    var failure = new OutOfMemoryError();
    tasks.after(
        1,
        () -> {
          throw failure;
        });
    after(2, "next");
    clock.pass(2, tasks);
    assertThat(failures).containsExactly(failure);
    assertThat(ran).containsExactly("next");
  }

  @Test
  void aFutureFailsWithWhatItsWorkThrows() {
    var failure = new IOException();
    CompletableFuture<String> result =
        tasks.future(
            () -> {
              throw failure;
            });
    tasks.runBatch();
    assertThat(result.exceptionNow()).isSameAs(failure);
    assertThat(failures).isEmpty();
  }

  @Test
  void cancellingAFutureInterruptsItsWork() throws InterruptedException {
    var started = new CountDownLatch(1);
    var ended = new CompletableFuture<Boolean>();
    CompletableFuture<Boolean> result =
        tasks.future(
            () -> {
              started.countDown();
              try {
                new CountDownLatch(1).await();
                return ended.complete(false);
              } catch (InterruptedException e) {
                return ended.complete(true);
              }
            });
    started.await();
    result.cancel(false);
    assertThat(ended.join()).as("interrupted").isTrue();
  }
}
