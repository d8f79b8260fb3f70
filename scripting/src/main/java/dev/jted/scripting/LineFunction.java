package dev.jted.scripting;

import java.util.ArrayList;
import java.util.Arrays;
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
  private final Surrogates surrogates = new Surrogates();
  private final String[] neighboursRead = {"", ""};
  private boolean spoiled;
  private boolean closed;
  private @Nullable Line current;
  private @Nullable RuntimeException neighbourFailure;

  /** The JavaScript side: the user's function, its third argument, and the reader of results. */
  final class Started {
    private final Value function;
    private final Value context;
    private final Value linesOf;
    private final Value undefined;
    private final List<Substitution> substitutions = new ArrayList<>();

    private Started(Origin origin) {
      linesOf = sandbox.module("results.js");
      undefined = sandbox.context().eval("js", "undefined");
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
      Arrays.fill(neighboursRead, "");
      try {
        String substituted = substitute(line.text());
        return mend(substituted == null ? interpret(line) : List.of(substituted), line.text());
      } catch (PolyglotException fault) {
        throw program.explain(fault).atInputLine(line.number());
      } catch (Surrogates.Ambiguous e) {
        throw new ScriptException(Surrogates.AMBIGUOUS, program.name()).atInputLine(line.number());
      } finally {
        rethrowNeighbourFailure();
      }
    }

    private List<String> interpret(Line line) {
      long number = line.number();
      Value result =
          number == (int) number
              ? function.execute(line.text(), (int) number, context)
              : function.execute(line.text(), (double) number, context);
      if (result.isString()) {
        return List.of(result.asString());
      }
      List<String> lines =
          result.isNull() ? List.of() : Values.strings(linesOf.execute(result, line.text()));
      return lines.isEmpty() && holdsUndefined(result) ? Replacement.UNDEFINED : lines;
    }

    private boolean holdsUndefined(Value result) {
      return result.hasArrayElements()
          ? Values.list(result, this::holdsUndefined).contains(true)
          : result.equals(undefined);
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
  Started start(Origin origin) throws ScriptException {
    spoiled = !program.isStateless();
    surrogates.noteSource(program.factory().getCharacters().toString());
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
