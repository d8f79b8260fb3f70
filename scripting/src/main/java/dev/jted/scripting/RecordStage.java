package dev.jted.scripting;

import java.util.function.BooleanSupplier;

/** Runs a script on each {@code row} or {@code json}, in constant memory. */
final class RecordStage implements Stage {
  private final Run run;
  private final Program program;
  private final Setup setup;
  private final LineFunction.Started function;
  private final Evaluator evaluator;
  private final Segments segments;
  private final RecordOutput output;

  /** Tells when the other cores are to join in. */
  private final BooleanSupplier spreads;

  RecordStage(
      Run run,
      LineFunction.Started function,
      Segments segments,
      RecordOutput output,
      BooleanSupplier spreads) {
    this.run = run;
    this.program = function.program();
    this.setup = function.setup();
    this.function = function;
    this.evaluator = evaluatorFor(function);
    this.segments = segments;
    this.output = output;
    this.spreads = spreads;
  }

  @Override
  public boolean advance() throws ScriptException, InterruptedException {
    if ((function.isStopped() && program.options().endsAtStop) || !segments.hasNext()) {
      output.finish();
      return false;
    }
    Segment segment = segments.next();
    output.accept(
        segment,
        segment.isGiven() && !function.isStopped()
            ? function.attempt(
                segments.withNeighbours(segment),
                segments::isAtLastRecord,
                () -> evaluator.evaluate(segment))
            : Outcome.UNSEEN);
    if (spreads.getAsBoolean()) {
      new Parallel<>(run, segments, this::stepOf, output::accept)
          .transform(program, setup, function);
      output.finish();
      return false;
    }
    return true;
  }

  private Parallel.Step<Segment, Outcome> stepOf(LineFunction.Started worker) {
    Evaluator its = evaluatorFor(worker);
    return segment ->
        segment.isGiven()
            ? worker.attempt(segment, () -> false, () -> its.evaluate(segment))
            : Outcome.UNSEEN;
  }

  private Evaluator evaluatorFor(LineFunction.Started started) {
    return program.unit() == Unit.JSON
        ? new JsonEvaluator(program, started)
        : new TableEvaluator(program, started);
  }
}
