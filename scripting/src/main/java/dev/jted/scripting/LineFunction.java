package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BooleanSupplier;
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

    private Started(Setup setup) {
      Value context =
          sandbox
              .module("context.js")
              .execute(
                  setup.origin().path(),
                  setup.origin().language(),
                  (ProxyExecutable) arguments -> neighbour(arguments[0].asInt()),
                  (ProxyExecutable) _ -> askIfLast(),
                  (ProxyExecutable) _ -> stopped = true);
      Value factory = sandbox.context().eval(program.factory());
      function = program.unit() == Unit.LINE ? factory.execute() : ofAUnit(factory, setup);
      call = new DirectCall(sandbox, function, context);
      if (!program.replaceChain().isEmpty()) {
        Value replacements = sandbox.module("replacements.js").execute(function);
        for (PlainRegex regex : program.replaceChain()) {
          Value replacement = replacements.getArrayElement(substitutions.size());
          substitutions.add(new Substitution(regex, replacement));
        }
      }
    }

    private Value ofAUnit(Value factory, Setup setup) {
      UnitChoice choice = program.choice();
      return sandbox
          .module("units.js")
          .execute(
              factory,
              choice.unit().name(),
              choice.takesObject(),
              choice.names().contains("lines"),
              setup.separator());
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
      current = line;
      isLast = isLastLine;
      Arrays.fill(neighboursRead, "");
      try {
        String substituted = substitute(line.text());
        List<String> result =
            substituted == null ? call.apply(line.text(), line.number()) : List.of(substituted);
        return mend(result, line.text());
      } catch (PolyglotException fault) {
        throw program.explain(fault).atInputLine(line.number());
      } catch (Surrogates.Ambiguous e) {
        throw new ScriptException(Surrogates.AMBIGUOUS, program.name()).atInputLine(line.number());
      } finally {
        rethrowNeighbourFailure();
      }
    }
  }

  /** A stateless program's line is judged alone, so that it is judged alike on every worker. */
  private List<String> mend(List<String> result, String line) {
    if (!program.isStateless()) {
      surrogates.note(line);
    }
    if (!Surrogates.anyAlone(result)) {
      return result;
    }
    Surrogates known = surrogates.copy();
    known.note(line);
    return known.mend(result, () -> List.of(neighboursRead[0], line, neighboursRead[1]));
  }

  LineFunction(Program program) {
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
    spoiled = !program.isStateless();
    surrogates.noteSource(program.factory().getCharacters().toString());
    try {
      if (spoiled) {
        setup.prelude().provide(sandbox, program.wanted(), program.properties());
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
