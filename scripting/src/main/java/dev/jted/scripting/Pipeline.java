package dev.jted.scripting;

import dev.jted.scripting.Rewritten.Nature;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;

/**
 * Runs scripts whose output cannot be put line for line in the input's place: those on records,
 * which may span lines, and those with {@code --end} or {@code --to}. Each is a {@link Stage}, and
 * the last pulls the others along.
 */
final class Pipeline {
  private final Run run;
  private final Sources<?> sources;
  private final List<Program> programs;
  private final Origin origin;
  private final BooleanSupplier spreads;

  Pipeline(
      Run run, Sources<?> sources, List<Program> programs, Origin origin, BooleanSupplier spreads) {
    this.run = run;
    this.sources = sources;
    this.programs = programs;
    this.origin = origin;
    this.spreads = spreads;
  }

  /** Runs on the calling thread, which belongs to the run. */
  void run(LongPredicate isChosen) throws ScriptException, InterruptedException {
    link(0, sources, isChosen);
    sources.deliver(Portion.nothing(Portion.ALL));
  }

  /** Recursive, as each program has its sandbox only for the length of a call. */
  private void link(int index, Iterator<Line> lines, LongPredicate isChosen)
      throws ScriptException, InterruptedException {
    Program program = programs.get(index);
    String separator = program.options().tableSeparator;
    boolean isLast = index == programs.size() - 1;
    var pipe = new Pipe(sources, program.unit().isPerLine());
    Consumer<Portion> out = isLast && separator == null ? sources::deliver : pipe;
    run.with(
        program,
        sandbox -> {
          LineFunction.Started function = sandbox.start(new Setup(origin, program.options()));
          Stage stage = withEnd(stageOf(function, lines, isChosen, out), function, out);
          pipe.readFrom(stage);
          if (!isLast) {
            link(index + 1, pipe, _ -> true);
            return;
          }
          Stage last =
              separator == null ? stage : new ExportStage(separator, pipe, sources::deliver);
          while (last.advance()) {
            run.requireRunning();
          }
        });
  }

  private Stage stageOf(
      LineFunction.Started function,
      Iterator<Line> lines,
      LongPredicate isChosen,
      Consumer<Portion> out)
      throws ScriptException {
    Program program = function.program();
    if (!program.unit().isStructured()) {
      return new LineStage(run, function, lines, portion -> out.accept(asItsInput(portion, lines)));
    }
    Segmenter segmenter =
        program.unit() == Unit.JSON
            ? Segmenter::ofJson
            : new TableSegmenter(program.options().detection(), origin, program.properties());
    var segments = new Segments(new LineBuffer(lines, isChosen), segmenter);
    boolean isDivisible =
        programs.size() == 1 && program.isStateless() && program.options().printsLines();
    return program.unit() == Unit.ROWS
        ? new RowsStage(function, segments, out)
        : new RecordStage(
            run,
            function,
            segments,
            new RecordOutput(program, out),
            isDivisible ? spreads : () -> false);
  }

  /**
   * What a script makes of a table's lines is still a table, and what it makes of values, values.
   */
  private static Portion asItsInput(Portion portion, Iterator<Line> input) {
    boolean readsValues = input instanceof Pipe pipe && pipe.carriesValues();
    return portion.nature() == Nature.COMPUTED && !readsValues
        ? new Portion(portion.through(), portion.text(), Nature.KEPT)
        : portion;
  }

  private static Stage withEnd(Stage stage, LineFunction.Started function, Consumer<Portion> out) {
    OnceCode end = function.program().options().end;
    if (end == null) {
      return stage;
    }
    return () -> {
      if (stage.advance()) {
        return true;
      }
      out.accept(Portion.printed(Portion.ALL, function.finish(end), "\n", "\n"));
      return false;
    };
  }
}
