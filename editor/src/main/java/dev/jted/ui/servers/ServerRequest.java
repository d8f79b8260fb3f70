package dev.jted.ui.servers;

import dev.jted.failure.Refusal;
import dev.jted.lsp.ServerCopy;
import dev.jted.task.Job;
import dev.jted.task.Latest;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Slot;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import dev.jted.workspace.servers.ServedFile;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One command's request to a language server or a formatter, which may take several steps. Each
 * step runs on the owner when the one before has its answer. A slow request says so, and the next
 * request or Escape cancels it.
 */
final class ServerRequest implements Job {
  private static final long NOTICE_MILLIS = 400;

  private final Ui ui;
  private final View view;
  private final Text text;
  private final Selection selection;
  private final String waiting;
  private CompletableFuture<?> pending = CompletableFuture.completedFuture(true);
  private final Latest slow;
  private final CompletableFuture<Boolean> completion = new CompletableFuture<>();
  private Executor nextSteps;
  private Consumer<Throwable> onFailure;
  private Runnable cleanUp = () -> {};
  private int steps;

  /** Starts a request. With an empty name it is silent: it shows neither progress nor failure. */
  ServerRequest(Ui ui, String waitsFor) {
    this.ui = ui;
    this.slow = new Latest(ui.tasks());
    this.view = ui.view();
    this.text = view.text();
    this.selection = view.selection();
    this.waiting = waitsFor.isEmpty() ? "" : "Waiting for " + waitsFor + "…  Escape gives up.";
    this.nextSteps = ui::whenIdle;
    this.onFailure = waitsFor.isEmpty() ? _ -> {} : ui.notices()::report;
    var _ = completion.whenComplete((_, _) -> end());
  }

  /**
   * Makes this the rest of the running command, so that a script waits for it and gets its failure.
   */
  ServerRequest continuingCommand() {
    nextSteps = ui.waiter().continueUntil(completion);
    onFailure = ui.waiter().isInScript() ? completion::completeExceptionally : onFailure;
    return this;
  }

  Selection selection() {
    return selection;
  }

  /** Whether the user is still in the same text, with nothing open over it. */
  boolean isInSameText() {
    Component focused = ui.stack().focused();
    return view.equals(ui.view())
        && focused.slot() != Slot.FLOAT
        && focused.slot() != Slot.FOOTER
        && view.text().equals(text);
  }

  /** Whether the cursor has stayed too, so that an answer about it is still wanted. */
  boolean isInSamePlace() {
    return isInSameText() && view.selection().equals(selection);
  }

  /** Goes on once the server is ready, unless the text has changed by then. */
  void whenReady(ServedFile file, Consumer<ServerCopy> then) {
    file.project().scanDisk();
    await(
        file.project().ready(),
        _ -> {
          if (!file.buffer().text().equals(text)) {
            throw new Refusal(file.project().name() + " was still starting. Try again.");
          }
          then.accept(
              file.copy().orElseThrow(() -> new Refusal(file.project().name() + " has stopped.")));
        });
  }

  <T> void ask(
      ServedFile file, Function<ServerCopy, CompletableFuture<T>> question, Consumer<T> answered) {
    whenReady(file, copy -> await(question.apply(copy), answered));
  }

  /** Does a step on a worker. A file that cannot be read ends the request. */
  <T> void compute(Callable<T> step, Consumer<T> then) {
    Callable<T> refusing =
        () -> {
          try {
            return step.call();
          } catch (IOException e) {
            throw Refusal.cannot("read a file", e);
          }
        };
    await(ui.tasks().future(refusing), then);
  }

  <T> void await(CompletableFuture<T> answer, Consumer<T> then) {
    pending = answer;
    steps++;
    if (answer.isDone()) {
      proceed(answer, then);
      return;
    }
    if (!waiting.isEmpty()) {
      slow.after(NOTICE_MILLIS, () -> ui.notices().info(waiting));
    }
    var _ = answer.whenComplete((_, _) -> nextSteps.execute(() -> proceed(answer, then)));
  }

  /** Sets the callback for when the request ends, however that happens. */
  void atEnd(Runnable action) {
    cleanUp = action;
  }

  @Override
  public void cancel() {
    completion.complete(true);
  }

  private void end() {
    pending.cancel(false);
    stopWaiting();
    cleanUp.run();
  }

  private <T> void proceed(CompletableFuture<T> answer, Consumer<T> then) {
    int stepsBefore = steps;
    if (completion.isDone()) {
      return;
    }
    stopWaiting();
    try {
      if (!answer.isCompletedExceptionally()) {
        then.accept(answer.resultNow());
      } else if (!answer.isCancelled()) {
        onFailure.accept(answer.exceptionNow());
      }
    } catch (Refusal refusal) {
      onFailure.accept(refusal);
    } finally {
      if (steps == stepsBefore) {
        cancel();
      }
    }
  }

  /** Takes back the notice that it is slow. */
  void stopWaiting() {
    slow.cancel();
    if (ui.notices().current().filter(notice -> notice.text().equals(waiting)).isPresent()) {
      ui.notices().clear();
    }
  }
}
