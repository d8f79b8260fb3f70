package dev.jted.scripting;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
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
  private boolean spoiled;
  private boolean closed;
  private @Nullable Line current;
  private @Nullable RuntimeException neighbourFailure;

  /** The JavaScript side: the user's function, its third argument, and the reader of results. */
  final class Started {
    private final Value function;
    private final Value context;
    private final Value linesOf;
    private final List<Substitution> substitutions = new ArrayList<>();

    private Started(Origin origin) {
      linesOf = sandbox.module("results.js");
      context =
          sandbox
              .module("context.js")
              .execute(
                  origin.path(),
                  origin.language(),
                  (ProxyExecutable) arguments -> neighbour(arguments[0].asInt()));
      function = sandbox.context().eval(program.factory()).execute();
      if (!program.replaceChain().isEmpty()) {
        Value replacements = sandbox.module("replacements.js").execute(function);
        for (PlainRegex regex : program.replaceChain()) {
          Value replacement = replacements.getArrayElement(substitutions.size());
          substitutions.add(new Substitution(regex, replacement));
        }
      }
    }

    /** The result without the interpreter, or null if that cannot be had. */
    private @Nullable String substitute(String line) {
      String text = substitutions.isEmpty() ? null : line;
      for (int i = 0; i < substitutions.size() && text != null; i++) {
        text = substitutions.get(i).apply(text);
      }
      return text;
    }

    List<String> apply(Line line) throws ScriptException {
      current = line;
      try {
        String substituted = substitute(line.text());
        if (substituted != null) {
          return List.of(substituted);
        }
        long number = line.number();
        Value result =
            number == (int) number
                ? function.execute(line.text(), (int) number, context)
                : function.execute(line.text(), (double) number, context);
        return result.isString()
            ? List.of(result.asString())
            : Values.strings(linesOf.execute(result, line.text()));
      } catch (PolyglotException fault) {
        throw program.explain(fault).atInputLine(line.number());
      } finally {
        rethrowNeighbourFailure();
      }
    }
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
  Started start(Origin origin) throws ScriptException {
    spoiled = !program.isStateless();
    try {
      var started = new Started(origin);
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
      return current == null ? null : direction < 0 ? current.previous() : current.next();
    } catch (RuntimeException e) {
      neighbourFailure = e;
      return null;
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
