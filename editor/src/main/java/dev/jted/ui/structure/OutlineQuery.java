package dev.jted.ui.structure;

import dev.jted.edit.State;
import dev.jted.edit.structure.Outline;
import dev.jted.task.Interrupts;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * Runs a query on a view's outline. Most are answered at once from the highlighting on screen. One
 * that reads far, or outruns the highlighter, restarts on a worker, where Escape stops it.
 */
final class OutlineQuery {
  private static final int MOST_READ_AT_ONCE = 128 << 10;

  /** The longest text that is lexed. In a longer one, strings and comments are guessed. */
  private static final int LONGEST_LEXED = 256 << 10;

  private static final class ReadLimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class ReadingLimit implements LongConsumer {
    private long read;

    @Override
    public void accept(long bytes) {
      read += bytes;
      if (read > MOST_READ_AT_ONCE) {
        throw new ReadLimitExceeded();
      }
    }
  }

  private OutlineQuery() {}

  static <T> T ask(Ui ui, View view, Function<Outline, T> question) {
    try {
      Outline outline = Outline.of(view.state(), new ReadingLimit());
      T answer = question.apply(outline);
      boolean canKnowBetter = outline.hasGuessed() && view.text().length() <= LONGEST_LEXED;
      return canKnowBetter ? askOnWorker(ui, view, question) : answer;
    } catch (ReadLimitExceeded e) {
      return askOnWorker(ui, view, question);
    }
  }

  static <T> T askOnWorker(Ui ui, View view, Function<Outline, T> question) {
    State state = view.exactState();
    LongConsumer stoppable = _ -> Interrupts.check();
    return ui.waiter()
        .run(
            "Finding blocks",
            () ->
                question.apply(
                    state.text().length() <= LONGEST_LEXED
                        ? Outline.of(state, stoppable)
                        : Outline.guessing(state, stoppable)));
  }
}
