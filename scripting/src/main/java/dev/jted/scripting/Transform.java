package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.table.TableDetection;
import dev.jted.scripting.table.TableShape;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A script, or several in a row, that maps lines to any number of lines. Safe to share between
 * threads.
 */
public final class Transform {
  static final String BEGIN = "--begin";

  private record Script(String source, String name) {}

  private interface ChainWork<L extends Line> {
    void run(Run run, Chain<L> chain) throws ScriptException;
  }

  private final List<Script> scripts;
  private final Options options;
  private volatile @Nullable List<Program> programs;

  private Transform(List<Script> scripts, Options options) {
    this.scripts = scripts;
    this.options = options;
  }

  /** Costs nothing and cannot fail. The name is for error messages. */
  public static Transform of(String source, String name) {
    return new Transform(List.of(new Script(source, name)), new Options());
  }

  /** This transform, and then another script on the lines that it gives. */
  public Transform then(String source, String name) {
    var longer = new ArrayList<>(scripts);
    longer.add(new Script(source, name));
    return new Transform(longer, options);
  }

  /** With a file of the user's helpers, which need not exist. */
  public Transform withLib(Path file) {
    return with(next -> next.prelude = new Prelude(file));
  }

  /** With {@code fields} split as by awk's {@code -F}, and a table's cells at that very text. */
  public Transform withSeparator(String fieldSeparator) {
    return with(next -> next.separator = fieldSeparator);
  }

  /** With a table's header on this line, from 1. */
  public Transform withHeaderOn(int line) {
    return with(next -> next.headerLine = line);
  }

  /** With no header in a table, whose columns then go by their indexes. */
  public Transform withoutHeader() {
    return with(next -> next.headerLine = TableDetection.NO_HEADER);
  }

  /**
   * Such that a table which can be read in two ways is an error. Otherwise the likelier is taken.
   */
  public Transform refusingDoubt() {
    return with(next -> next.refusesDoubt = true);
  }

  /** Such that the lines after {@code context.stop()} are not read. Otherwise they are kept. */
  public Transform endingAtStop() {
    return with(next -> next.endsAtStop = true);
  }

  /**
   * Such that a value made from a record always ends in LF. Otherwise it ends as the record did.
   */
  public Transform withPlainValues() {
    return with(next -> next.hasPlainValues = true);
  }

  /** With code that runs once before each script, and whose variables that script sees. */
  public Transform withBegin(String code) {
    return with(next -> next.begin = new OnceCode(code, BEGIN));
  }

  /** With code that runs after the last script, among its variables. Its value is the result. */
  public Transform withEnd(String code) {
    return with(next -> next.end = new OnceCode(code, "--end"));
  }

  /** With these strings as the properties of {@code args}. */
  public Transform withArgs(Map<String, String> args) {
    return with(next -> next.args = new LinkedHashMap<>(args));
  }

  /**
   * Such that the results are written as a table. Unless formulas are allowed, a computed cell that
   * a spreadsheet would run gets an apostrophe in front.
   */
  public Transform writingTable(String separator, boolean allowsFormulas) {
    return with(
        next -> {
          next.tableSeparator = separator;
          next.allowsFormulas = allowsFormulas;
        });
  }

  /** With the text of each {@code console.log} given to a listener, on the script's thread. */
  public Transform withLog(Consumer<String> listener) {
    return with(next -> next.log = listener);
  }

  /**
   * With a listener for what looks wrong in a run but does not stop it. It is called on any thread.
   */
  public Transform withWarnings(Consumer<String> listener) {
    return with(next -> next.warnings = listener);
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

  /**
   * Several scripts run on the text if any takes it whole, else on records if any has them, and
   * else on each line.
   */
  public Unit unit() throws ScriptException {
    List<Unit> units = programs().stream().map(Program::unit).toList();
    if (units.size() == 1) {
      return units.getFirst();
    }
    return units.stream().allMatch(Unit::isStreamed)
        ? units.stream().filter(Unit::isStructured).findFirst().orElse(Unit.LINE)
        : Unit.TEXT;
  }

  /** Whether only {@link #runOnRecords} gives its exact result, with the line ends. */
  public boolean runsOnRecords() throws ScriptException {
    return !options.printsLines()
        || programs().stream().anyMatch(program -> program.unit().isStructured());
  }

  /**
   * How the first script reads a table that starts with these lines, such as "commas · header on
   * line 1 · 4 columns". Empty if its unit is no table.
   */
  public Optional<String> describeTable(Origin origin, Iterator<? extends Line> lines)
      throws ScriptException {
    return tableShape(origin, lines).map(TableShape::describe);
  }

  /** The same, as data. */
  public Optional<TableShape> tableShape(Origin origin, Iterator<? extends Line> lines)
      throws ScriptException {
    Program first = programs().getFirst();
    return first.unit() == Unit.ROW || first.unit() == Unit.ROWS
        ? RecordSample.shapeOf(origin, lines, options.detection(), first.properties())
        : Optional.empty();
  }

  /** What a script does that its writer may not expect, such as declaring anew on each line. */
  public Optional<String> remark() throws ScriptException {
    return programs().stream().flatMap(program -> program.remark().stream()).findFirst();
  }

  /** The same, only where it is all but surely a mistake. */
  public Optional<String> warning() throws ScriptException {
    return programs().stream().flatMap(program -> program.warning().stream()).findFirst();
  }

  /**
   * Runs the top level afresh, then gives each line's replacements to {@code results}, in order and
   * one call at a time. A line that is kept comes back as itself, and a dropped one as no lines. A
   * script about selections takes each of {@code lines} for one. What a script makes of the whole
   * text, or of its records, replaces the first line.
   *
   * <p>The calling thread only waits, and interrupting it cancels the run. {@code lines} and {@code
   * results} are called on other threads, possibly at the same time as each other, and what they
   * throw is thrown here.
   */
  public <L extends Line> void run(
      Origin origin, Iterator<L> lines, BiConsumer<L, List<String>> results)
      throws ScriptException {
    run(origin, lines, results, Parallel.HEAD_START);
  }

  /**
   * Like {@link #run}, for any unit, but gives stretches of lines with the exact text that replaces
   * them. A record that spans lines is one stretch.
   *
   * @param isChosen which lines, by their numbers, a script about records runs on. Any line chooses
   *     its whole record. The others are read for the header, and stay as they are, except that
   *     they get a column that the script adds.
   */
  public <L extends Line> void runOnRecords(
      Origin origin, Iterator<L> lines, LongPredicate isChosen, Consumer<Rewritten<L>> results)
      throws ScriptException {
    runOnRecords(origin, lines, isChosen, results, Parallel.HEAD_START);
  }

  <L extends Line> void runOnRecords(
      Origin origin,
      Iterator<L> lines,
      LongPredicate isChosen,
      Consumer<Rewritten<L>> results,
      Duration headStart)
      throws ScriptException {
    var run = newRun();
    var sources = new Sources<>(run, lines, results);
    run.supervise(
        () ->
            new Pipeline(run, sources, parse(), origin, Parallel.trigger(headStart)).run(isChosen));
  }

  /**
   * Like {@link #run}, but gives all that the lines become at once, with one line in each item. A
   * script about selections takes the whole text for one.
   */
  public List<String> runOnAll(Origin origin, Iterator<? extends Line> lines)
      throws ScriptException {
    if (runsOnRecords()) {
      var text = new StringBuilder();
      runOnRecords(origin, lines, _ -> true, stretch -> text.append(stretch.text()));
      List<String> all = List.of(text.toString().split("\r?\n", -1));
      return all.getLast().isEmpty() ? all.subList(0, all.size() - 1) : all;
    }
    var result = new ArrayList<List<String>>();
    runChain(origin, lines, (_, chain) -> result.add(chain.rest()));
    return result.getFirst();
  }

  <L extends Line> void run(
      Origin origin, Iterator<L> lines, BiConsumer<L, List<String>> results, Duration headStart)
      throws ScriptException {
    Unit unit = unit();
    if (unit == Unit.LINES || unit == Unit.TEXT || runsOnRecords()) {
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
      runAlone(new Setup(origin, options), lines, results, headStart);
    }
  }

  private <L extends Line> void runAlone(
      Setup setup, Iterator<L> lines, BiConsumer<L, List<String>> results, Duration headStart)
      throws ScriptException {
    Program program = programs().getFirst();
    BooleanSupplier spreads = Parallel.trigger(headStart);
    BooleanSupplier isLast = () -> !lines.hasNext();
    var run = newRun();
    Run.FunctionWork work =
        function -> {
          var started = function.start(setup);
          while (!started.isStopped() && lines.hasNext()) {
            L line = run.admit(lines.next());
            run.deliver(line, started.apply(line, isLast), results);
            if (program.isStateless() && spreads.getAsBoolean()) {
              Parallel.ofLines(run, lines, results).transform(program, setup, started);
              return;
            }
          }
          while (started.isStopped() && !options.endsAtStop && lines.hasNext()) {
            L line = run.admit(lines.next());
            run.deliver(line, List.of(line.text()), results);
          }
        };
    run.supervise(() -> run.with(program, work));
  }

  private <L extends Line> void runChain(Origin origin, Iterator<L> lines, ChainWork<L> work)
      throws ScriptException {
    var run = newRun();
    var setup = new Setup(origin, options);
    run.supervise(
        () -> link(run, parse(), setup, new Chain<>(run, lines, options.endsAtStop), work));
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
        boolean isLast = parsed.size() == scripts.size() - 1;
        parsed.add(
            new Program(script.source, script.name, isLast ? options : options.beforeTheLast()));
      }
      programs = parsed;
    }
    return parsed;
  }

  private Transform with(Consumer<Options> change) {
    return new Transform(scripts, options.with(change));
  }
}
