package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a highlighter leaves to other threads: one {@link CatchUp} and one {@link RowFill} at a
 * time, so that a long way to go does not hold up the lines on show. It is the owner's to call.
 */
final class BackgroundLexing {
  private final Function<Deadline, Lexer> lexers;
  private final Chunks chunks;
  private final Executor background;
  private final Executor owner;
  private Lines lines;
  private int wantedLine;
  private @Nullable CatchUp catchUp;
  private @Nullable RowFill fill;
  private int finished;
  private boolean closed;

  BackgroundLexing(
      Function<Deadline, Lexer> lexers,
      Chunks chunks,
      Lines lines,
      Executor background,
      Executor owner) {
    this.lexers = lexers;
    this.chunks = chunks;
    this.lines = lines;
    this.background = background;
    this.owner = owner;
  }

  void edited(Lines now) {
    lines = now;
    if (fill != null) {
      fill.cancel();
    }
  }

  /** How many pieces of work have come back. */
  int finished() {
    return finished;
  }

  void catchUpTo(int line) {
    wantedLine = Math.max(wantedLine, line);
    if (catchUp != null || closed) {
      return;
    }
    int until = Math.min(wantedLine, lines.count());
    Chunk frontier = chunks.frontierBefore(until);
    if (frontier == null) {
      wantedLine = 0;
      return;
    }
    var work = new CatchUp(lines, chunks, frontier.start, until);
    catchUp = work;
    start(
        work::run,
        () -> {
          catchUp = null;
          work.applyTo(chunks);
          catchUpTo(wantedLine);
        });
  }

  void fill(Chunk chunk) {
    if (fill != null || closed) {
      return;
    }
    var work = new RowFill(lines, chunk);
    fill = work;
    start(
        work::run,
        () -> {
          fill = null;
          work.apply();
        });
  }

  void close() {
    closed = true;
    if (catchUp != null) {
      catchUp.cancel();
    }
    if (fill != null) {
      fill.cancel();
    }
  }

  /**
   * Goes by way of the owner, so that the frame being drawn, above all the first, is done first.
   */
  private void start(Consumer<Lexer> work, Runnable then) {
    Runnable task =
        () -> {
          work.accept(lexers.apply(Deadline.blocking()));
          owner.execute(
              () -> {
                finished++;
                then.run();
              });
        };
    owner.execute(() -> background.execute(task));
  }
}
