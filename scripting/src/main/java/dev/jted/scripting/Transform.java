package dev.jted.scripting;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A script that maps each line to any number of lines. Safe to share between threads. */
public final class Transform {
  /** Lines that one thread handles alone: previews and small files never wait for a batch. */
  private static final int SEQUENTIAL_LINES = 4096;

  /** Of two cores, the optimising compiler keeps one busy at first, if it is in use at all. */
  private static final Duration HEAD_START =
      Duration.ofSeconds(Parallel.WORKERS > 2 || hasOnlyTheQuickCompiler() ? 0 : 4);

  private final String source;
  private final String name;
  private @Nullable Program program;

  private Transform(String source, String name) {
    this.source = source;
    this.name = name;
  }

  /** Costs nothing and cannot fail. The name is for error messages. */
  public static Transform of(String source, String name) {
    return new Transform(source, name);
  }

  /** Looks for syntax errors, and runs nothing. Blocks while the engine loads. */
  public void check() throws ScriptException {
    var run = new Run(name);
    run.supervise(() -> run.with(program(), LineFunction::check));
  }

  /**
   * Runs the top level afresh, then gives each line's replacements to {@code results}, in order and
   * one call at a time. A line that is kept comes back as itself, and a dropped one as no lines.
   *
   * <p>The calling thread only waits, and interrupting it cancels the run. {@code lines} and {@code
   * results} are called on other threads, possibly at the same time as each other, and what they
   * throw is thrown here.
   */
  public <L extends Line> void run(
      Origin origin, Iterator<L> lines, BiConsumer<L, List<String>> results)
      throws ScriptException {
    run(origin, lines, results, HEAD_START);
  }

  <L extends Line> void run(
      Origin origin, Iterator<L> lines, BiConsumer<L, List<String>> results, Duration headStart)
      throws ScriptException {
    var run = new Run(name);
    long handOver = System.nanoTime() + headStart.toNanos();
    run.supervise(
        () -> {
          Program program = program();
          boolean divisible = program.isStateless() && Parallel.WORKERS > 1;
          run.with(
              program,
              function -> {
                var started = function.start(origin);
                for (long count = 1; lines.hasNext(); count++) {
                  L line = run.admit(lines.next());
                  run.deliver(line, started.apply(line), results);
                  if (divisible
                      && count % SEQUENTIAL_LINES == 0
                      && System.nanoTime() - handOver >= 0) {
                    new Parallel<>(run, results).transform(program, origin, lines);
                    return;
                  }
                }
              });
        });
  }

  private synchronized Program program() throws ScriptException {
    if (program == null) {
      program = new Program(source, name);
    }
    return program;
  }

  private static boolean hasOnlyTheQuickCompiler() {
    return System.getProperty("java.vm.info", "").contains("emulated-client");
  }
}
