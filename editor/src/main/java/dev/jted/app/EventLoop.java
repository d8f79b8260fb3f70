package dev.jted.app;

import dev.jted.task.Tasks;
import dev.jted.terminal.input.Input;
import dev.jted.ui.Editor;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Runs an editor until it quits: sleeps until there is input or a result, then draws once. */
final class EventLoop {
  /** How long the owner's thread gets to put things in order after a signal. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(3);

  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  private final Assembly assembly;
  private final Editor editor;
  private final Tasks tasks;

  EventLoop(Assembly assembly) {
    this.assembly = assembly;
    this.editor = assembly.editor();
    this.tasks = editor.workspace().tasks();
  }

  /** Draws the first frame, and only then does what can wait. Input comes after {@code first}. */
  Editor.Exit run(Runnable first) {
    editor.configuration().apply();
    editor.draw();
    tasks.execute(
        () -> {
          editor.terminal().listen(this::deliver);
          tasks.guarded(assembly.recovering()::start);
          tasks.guarded(first);

          // Bindings may name commands that init.js defines, so their mistakes are told after it.
          assembly.scripting().runInitScript(editor.configuration()::report);
        });
    while (editor.exit().isEmpty()) {
      tasks.runBatch();
      tasks.guarded(editor::draw);
      tasks.guarded(editor.watching()::update);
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
          tasks.guarded(() -> editor.workspace().shutDown(true));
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
