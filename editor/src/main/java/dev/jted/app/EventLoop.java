package dev.jted.app;

import dev.jted.task.Tasks;
import dev.jted.terminal.input.Input;
import dev.jted.ui.Editor;
import dev.jted.ui.Exit;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Runs an editor until it quits: sleeps until there is input or a result, then draws once. */
final class EventLoop {
  /** How long the owner's thread gets to put things in order after a signal. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(3);

  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  private final Wiring wiring;
  private final Editor editor;
  private final Tasks tasks;

  EventLoop(Wiring wiring) {
    this.wiring = wiring;
    this.editor = wiring.editor();
    this.tasks = editor.ui().workspace().tasks();
  }

  /** Draws the first frame, and only then does what can wait. Input comes after {@code first}. */
  Exit run(Runnable first) {
    editor.configuration().apply();
    editor.draw();
    tasks.execute(
        () -> {
          editor.terminal().listen(this::deliver);
          tasks.guarded(wiring::finishForUser);
          tasks.guarded(wiring.recoveryOffers()::start);
          tasks.guarded(editor.diskWatch()::start);
          tasks.guarded(first);
          Rehearsal.start(tasks, editor.ui().workspace().buffer().language());

          // Bindings may name commands that init.js defines, so their mistakes are told after it.
          wiring.scripting().runInitScript(editor.configuration()::report);
        });
    while (editor.exit().isEmpty()) {
      tasks.runBatch();
      tasks.guarded(editor::draw);
    }
    return editor.exit().get();
  }

  /** Called by the terminal's threads. */
  private void deliver(Input input) {
    if (input instanceof Input.Closed closed) {
      end(SIGNALLED + closed.signal());
    } else {
      tasks.execute(() -> editor.accept(input));
    }
  }

  /** Ends the process, even from inside a command that is waiting or stuck. Journals are kept. */
  private void end(int status) {
    tasks.execute(
        () -> {
          tasks.guarded(() -> editor.ui().workspace().shutDown(true));
          System.exit(status);
        });
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              LockSupport.parkNanos(LAST_WORDS.toNanos());
              System.exit(status);
            });
  }
}
