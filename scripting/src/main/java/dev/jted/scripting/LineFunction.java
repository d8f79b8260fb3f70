package dev.jted.scripting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.json.CompactJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * A program at work in one sandbox, on one thread. A sandbox that only stateless programs have used
 * is as good as new, and is kept for the next run.
 */
final class LineFunction implements AutoCloseable {
  private static final BlockingQueue<Sandbox> UNSPOILED =
      new ArrayBlockingQueue<>(Parallel.WORKERS + 1);

  private final Program program;
  private final Run run;
  private final boolean parsesJson;
  private final Sandbox sandbox;
  private final Surrogates surrogates = new Surrogates();
  private final String[] neighboursRead = {"", ""};
  private boolean spoiled;
  private boolean closed;
  private @Nullable Line current;
  private BooleanSupplier isLast = () -> false;
  private boolean stopped;
  private @Nullable RuntimeException neighbourFailure;

  /** The JavaScript side: the user's function, its third argument, and the reader of results. */
  final class Started {
    private final Value function;
    private final DirectCall call;
    private final List<Substitution> substitutions = new ArrayList<>();
    private final Setup setup;

    /** The name of the global variable that holds a record; null for other units. */
    private final @Nullable Object unitName;

    /** Evaluates code among the variables of the script's top level, once that has started. */
    private @Nullable Value scope;

    private Started(Setup setup) {
      this.setup = setup;
      this.unitName =
          program.unit().isStructured()
              ? DirectValues.string(program.unit().names().getFirst())
              : null;
      Value context =
          sandbox
              .module("context.js")
              .execute(
                  (ProxyExecutable) _ -> origin().path(),
                  (ProxyExecutable) _ -> origin().language(),
                  (ProxyExecutable) arguments -> neighbour(arguments[0].asInt()),
                  (ProxyExecutable) _ -> askIfLast(),
                  (ProxyExecutable) _ -> stopped = true);
      Value factory = sandbox.context().eval(program.factory());
      if (program.options().end != null) {
        factory = factory.invokeMember("bind", false, (ProxyExecutable) given -> scope = given[0]);
      }
      function = program.unit() == Unit.LINE ? factory.execute() : ofAUnit(factory);
      call = new DirectCall(sandbox, function, context);
      if (!program.replaceChain().isEmpty()) {
        Value replacements = sandbox.module("replacements.js").execute(function);
        for (PlainRegex regex : program.replaceChain()) {
          Value replacement = replacements.getArrayElement(substitutions.size());
          substitutions.add(new Substitution(regex, replacement));
        }
      }
    }

    private Value ofAUnit(Value factory) {
      UnitChoice choice = program.choice();
      if (choice.unit().isStructured()) {
        return sandbox
            .module("records.js")
            .execute(factory, choice.unit().names().getFirst(), choice.takesObject());
      }
      return sandbox
          .module("units.js")
          .execute(
              factory,
              choice.unit().name(),
              choice.takesObject(),
              choice.names().contains("lines"),
              requireNonNullElse(program.options().separator, " "),
              program.options().printsLines());
    }

    private Origin origin() {
      return current == null
          ? setup.origin()
          : requireNonNullElse(current.origin(), setup.origin());
    }

    Program program() {
      return program;
    }

    Setup setup() {
      return setup;
    }

    /** Whether the script has called {@code context.stop()}. */
    boolean isStopped() {
      return stopped;
    }

    /** The result without the interpreter, or null if that cannot be had. */
    private @Nullable String substitute(String line) {
      String text = substitutions.isEmpty() ? null : line;
      for (int i = 0; i < substitutions.size() && text != null; i++) {
        text = substitutions.get(i).apply(text);
      }
      return text;
    }

    List<String> apply(Line line, BooleanSupplier isLastLine) throws ScriptException {
      List<String> result = attempt(line, isLastLine, () -> mend(linesFor(line)));
      if (parsesJson) {
        RoundedIntegers.warningFor(line.text(), result)
            .ifPresent(text -> warnOnce("rounded", text));
      }
      return result;
    }

    /** Does work on a line or a record, with the methods below, and places any failure there. */
    <T> T attempt(Line line, BooleanSupplier isLastLine, Supplier<T> work) throws ScriptException {
      current = line;
      isLast = isLastLine;
      Arrays.fill(neighboursRead, "");
      if (!program.isStateless()) {
        surrogates.note(line.text());
      }
      try {
        return call.guarded(work);
      } catch (PolyglotException fault) {
        throw program.explain(fault).atInputLine(line.number());
      } catch (BadRecord fault) {
        throw ScriptException.of(fault, line.number());
      } catch (Surrogates.Ambiguous e) {
        throw new ScriptException(Surrogates.AMBIGUOUS, program.name()).atInputLine(line.number());
      } finally {
        rethrowNeighbourFailure();
      }
    }

    /** Runs {@code --end}, and gives the lines for its value. */
    List<String> finish(OnceCode end) throws ScriptException {
      Object code = DirectValues.string(end.forItsValue());
      try {
        return call.guarded(
            () -> {
              Datum value = values().read(call.call(call.unwrap(requireNonNull(scope)), code));
              boolean isBoolean = value == Datum.Constant.TRUE || value == Datum.Constant.FALSE;
              Datum shown = isBoolean ? new Datum.Chars(CompactJson.of(value)) : value;
              return mend(new Printer(program.options(), true).linesOf(shown, _ -> false));
            });
      } catch (PolyglotException fault) {
        String error = Faults.message(fault);
        boolean isHidden = error.startsWith("ReferenceError") && program.declaresAnew();
        throw new ScriptException(
            error
                + (isHidden
                    ? ". The script's declarations end with each line or record; declare it in --begin"
                    : ""),
            end.name());
      } catch (BadRecord | Surrogates.Ambiguous fault) {
        throw new ScriptException(String.valueOf(fault.getMessage()), end.name());
      }
    }

    /** Passes a warning on, unless the run has given one of its kind. */
    void warnOnce(String kind, String text) {
      run.warnOnce(kind, text, program.options());
    }

    DirectValues values() {
      return call.values();
    }

    /** Calls the script's function, with a record's unit also in its global variable. */
    Object invoke(Object unit, long lineNumber) {
      if (unitName != null) {
        values().setGlobal(unitName, unit);
      }
      return call.invoke(unit, lineNumber);
    }

    /** The value of the unit's variable after a call: the one given, or what was assigned to it. */
    Object unitAfter(Object given) {
      return program.use().replacesUnit() && !program.choice().takesObject()
          ? values().global(requireNonNull(unitName))
          : given;
    }

    Object call(Object callee, Object argument) {
      return call.call(callee, argument);
    }

    /** Calls the function that one of our JavaScript resources is. */
    Object callModule(String name, List<String> arguments) {
      return call.call(
          call.unwrap(sandbox.module(name)),
          arguments.stream().map(DirectValues::string).toArray());
    }

    String mend(String text) {
      return Surrogates.anyAlone(text) ? mend(List.of(text)).getFirst() : text;
    }

    /** Replaces halves of characters. A stateless program's line is judged alone, on any worker. */
    List<String> mend(List<String> result) {
      if (!Surrogates.anyAlone(result)) {
        return result;
      }
      String line = current == null ? "" : current.text();
      Surrogates known = surrogates.copy();
      known.note(line);
      return known.mend(result, () -> List.of(neighboursRead[0], line, neighboursRead[1]));
    }

    private List<String> linesFor(Line line) {
      String substituted = substitute(line.text());
      if (substituted != null) {
        return List.of(substituted);
      }
      Object result = invoke(DirectValues.string(line.text()), line.number());
      if (program.options().printsLines()) {
        return call.linesOf(result, line.text());
      }
      if (program.options().end != null) {
        return List.of();
      }
      Datum value =
          DirectValues.isTrue(result) ? new Datum.Chars(line.text()) : values().read(result);
      return new Printer(program.options(), !program.unit().isPerLine()).linesOf(value, _ -> false);
    }
  }

  LineFunction(Program program, Run run) {
    this.run = run;
    this.parsesJson = program.parsesJson();
    this.program = program;
    Sandbox kept = UNSPOILED.poll();
    this.sandbox = kept == null ? new Sandbox() : kept;
    sandbox.context().enter();
  }

  /** Finds the mistakes that the parser leaves to the engine, such as those in a regex. */
  void check() throws ScriptException {
    try {
      sandbox.context().parse(program.factory());
    } catch (PolyglotException fault) {
      throw program.explain(fault);
    }
  }

  /** Runs the program's top level. */
  Started start(Setup setup) throws ScriptException {
    spoiled =
        !program.isStateless() || program.unit() != Unit.LINE || !program.options().printsLines();
    surrogates.noteSource(program.factory().getCharacters().toString());
    try {
      if (!program.isStateless()) {
        setup.prepare(sandbox, program);
      }
      var started = new Started(setup);
      if (!started.function.canExecute()) {
        throw new ScriptException("TypeError: transform is not a function", program.name());
      }
      return started;
    } catch (PolyglotException fault) {
      throw program.explain(fault);
    }
  }

  /** A failure to read is the caller's, and must not become an error that a script can catch. */
  private @Nullable String neighbour(int direction) {
    try {
      String text = current == null ? null : direction < 0 ? current.previous() : current.next();
      if (text != null) {
        surrogates.note(text);
        neighboursRead[direction < 0 ? 0 : 1] = text;
      }
      return text;
    } catch (RuntimeException e) {
      neighbourFailure = e;
      return null;
    }
  }

  private boolean askIfLast() {
    try {
      return isLast.getAsBoolean();
    } catch (RuntimeException e) {
      neighbourFailure = e;
      return false;
    }
  }

  private void rethrowNeighbourFailure() {
    if (neighbourFailure != null) {
      throw neighbourFailure;
    }
  }

  /** From any thread: ends the script, unless it has ended. */
  synchronized void kill() {
    if (!closed) {
      closed = true;
      sandbox.kill();
    }
  }

  @Override
  public synchronized void close() {
    sandbox.context().leave();
    if (!closed && (spoiled || !UNSPOILED.offer(sandbox))) {
      sandbox.close();
    }
    closed = true;
  }
}
