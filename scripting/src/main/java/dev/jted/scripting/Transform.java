package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A script, or several in a row, that maps lines to any number of lines. Safe to share between
 * threads.
 */
public final class Transform {
  /** Lines that one thread handles alone: previews and small files never wait for a batch. */
  private static final int SEQUENTIAL_LINES = 4096;

  /** Of two cores, the optimising compiler keeps one busy at first, if it is in use at all. */
  private static final Duration HEAD_START =
      Duration.ofSeconds(Parallel.WORKERS > 2 || hasOnlyTheQuickCompiler() ? 0 : 1);

  private record Script(String source, String name) {}

  private interface ChainWork<L extends Line> {
    void run(Run run, Chain<L> chain) throws ScriptException;
  }

  private final List<Script> scripts;
  private final Prelude prelude;
  private final String separator;
  private final boolean endsAtStop;
  private volatile @Nullable List<Program> programs;

  private Transform(List<Script> scripts, Prelude prelude, String separator, boolean endsAtStop) {
    this.scripts = scripts;
    this.prelude = prelude;
    this.separator = separator;
    this.endsAtStop = endsAtStop;
  }

  /** Costs nothing and cannot fail. The name is for error messages. */
  public static Transform of(String source, String name) {
    return new Transform(List.of(new Script(source, name)), new Prelude(null), " ", false);
  }

  /** This transform, and then another script on the lines that it gives. */
  public Transform then(String source, String name) {
    var longer = new ArrayList<>(scripts);
    longer.add(new Script(source, name));
    return new Transform(longer, prelude, separator, endsAtStop);
  }

  /** With a file of the user's helpers, which need not exist. */
  public Transform withLib(Path file) {
    return new Transform(scripts, new Prelude(file), separator, endsAtStop);
  }

  /** With {@code fields} split as by awk's {@code -F}. */
  public Transform withSeparator(String fieldSeparator) {
    return new Transform(scripts, prelude, fieldSeparator, endsAtStop);
  }

  /** Such that the lines after {@code context.stop()} are not read. Otherwise they are kept. */
  public Transform endingAtStop() {
    return new Transform(scripts, prelude, separator, true);
  }

  /** Looks for syntax errors, and runs nothing. Blocks while the engine loads. */
  public void check() throws ScriptException {
    var run = newRun();
    run.supervise(
        () -> {
          for (Program program : parse()) {
            run.with(program, LineFunction::check);
          }
        });
  }

  /** Several scripts run on each line if all of them do, and else on the text. */
  public Unit unit() throws ScriptException {
    List<Program> all = programs();
    if (all.size() == 1) {
      return all.getFirst().unit();
    }
    return all.stream().allMatch(program -> program.unit().isPerLine()) ? Unit.LINE : Unit.TEXT;
  }

  /** What a script does that its writer may not expect, such as declaring anew on each line. */
  public Optional<String> remark() throws ScriptException {
    return programs().stream().flatMap(program -> program.remark().stream()).findFirst();
  }

  /** The same, only where it is all but surely a mistake. */
  public Optional<String> warning() throws ScriptException {
    return programs().stream().filter(Program::losesItsTotal).findFirst().flatMap(Program::remark);
  }

  /**
   * Runs the top level afresh, then gives each line's replacements to {@code results}, in order and
   * one call at a time. A line that is kept comes back as itself, and a dropped one as no lines. A
   * script about selections takes each of {@code lines} for one. What a script makes of the whole
   * text replaces the first line.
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

  /**
   * Like {@link #run}, but gives all that the lines become at once, with one line in each item. A
   * script about selections takes the whole text for one.
   */
  public List<String> runOnAll(Origin origin, Iterator<? extends Line> lines)
      throws ScriptException {
    var result = new ArrayList<List<String>>();
    runChain(origin, lines, (_, chain) -> result.add(chain.rest()));
    return result.getFirst();
  }

  <L extends Line> void run(
      Origin origin, Iterator<L> lines, BiConsumer<L, List<String>> results, Duration headStart)
      throws ScriptException {
    Unit unit = unit();
    if (unit == Unit.LINES || unit == Unit.TEXT) {
      var all = new ArrayList<L>();
      lines.forEachRemaining(all::add);
      List<String> result = runOnAll(origin, all.iterator());
      for (int i = 0; i < all.size(); i++) {
        results.accept(all.get(i), i == 0 ? result : List.of());
      }
    } else if (scripts.size() > 1) {
      runChain(
          origin,
          lines,
          (run, chain) -> {
            for (var group = chain.take(); group != null; group = chain.take()) {
              run.deliver(requireNonNull(group.source()), group.lines(), results);
            }
          });
    } else {
      runAlone(new Setup(origin, prelude, separator), lines, results, headStart);
    }
  }

  private <L extends Line> void runAlone(
      Setup setup, Iterator<L> lines, BiConsumer<L, List<String>> results, Duration headStart)
      throws ScriptException {
    Program program = programs().getFirst();
    boolean divisible = program.isStateless() && Parallel.WORKERS > 1;
    long handOver = System.nanoTime() + headStart.toNanos();
    BooleanSupplier isLast = () -> !lines.hasNext();
    var run = newRun();
    Run.FunctionWork work =
        function -> {
          var started = function.start(setup);
          for (long count = 1; !started.isStopped() && lines.hasNext(); count++) {
            L line = run.admit(lines.next());
            run.deliver(line, started.apply(line, isLast), results);
            if (divisible && count % SEQUENTIAL_LINES == 0 && System.nanoTime() - handOver >= 0) {
              new Parallel<>(run, lines, results).transform(program, setup, started);
              return;
            }
          }
          while (started.isStopped() && !endsAtStop && lines.hasNext()) {
            L line = run.admit(lines.next());
            run.deliver(line, List.of(line.text()), results);
          }
        };
    run.supervise(() -> run.with(program, work));
  }

  private <L extends Line> void runChain(Origin origin, Iterator<L> lines, ChainWork<L> work)
      throws ScriptException {
    var run = newRun();
    var setup = new Setup(origin, prelude, separator);
    run.supervise(() -> link(run, parse(), setup, new Chain<>(run, lines, endsAtStop), work));
  }

  /** Recursive, as each program has its sandbox only for the length of a call. */
  private static <L extends Line> void link(
      Run run, List<Program> rest, Setup setup, Chain<L> chain, ChainWork<L> work)
      throws ScriptException, InterruptedException {
    if (rest.isEmpty()) {
      work.run(run, chain);
      return;
    }
    run.with(
        rest.getFirst(),
        function -> {
          chain.add(function.start(setup), rest.getFirst().unit());
          link(run, rest.subList(1, rest.size()), setup, chain, work);
        });
  }

  private Run newRun() {
    return new Run(scripts.getFirst().name);
  }

  /** Parses on a script's thread, whose stack is deep, unless that has been done. */
  private List<Program> programs() throws ScriptException {
    if (programs == null) {
      newRun().supervise(this::parse);
    }
    return requireNonNull(programs);
  }

  private synchronized List<Program> parse() throws ScriptException {
    List<Program> parsed = programs;
    if (parsed == null) {
      parsed = new ArrayList<>();
      for (Script script : scripts) {
        parsed.add(new Program(script.source, script.name, prelude));
      }
      programs = parsed;
    }
    return parsed;
  }

  private static boolean hasOnlyTheQuickCompiler() {
    return System.getProperty("java.vm.info", "").contains("emulated-client");
  }
}
