package dev.jted.scripting;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** The JavaScript side of a console. Only its session's thread uses it. */
final class Repl {
  private interface Work<T> {
    T get() throws ScriptException;
  }

  private final Sandbox sandbox = new Sandbox();

  private final Bridge bridge;
  private final @Nullable Path lib;
  private final Value api;
  private final Value complete;

  /** How many scripts are under way: a callback may run inside another. */
  private int depth;

  Repl(Bridge bridge, AtomicInteger callbackIds, @Nullable Path lib) {
    this.lib = lib;
    this.bridge = bridge;
    ProxyExecutable newId = _ -> callbackIds.incrementAndGet();
    Value inspect = sandbox.module("inspect.js");
    api = sandbox.module("api.js").execute(bridge, newId, inspect, sandbox.module("results.js"));
    complete = sandbox.module("complete.js").execute(api.getMember("peek"));
  }

  Sandbox sandbox() {
    return sandbox;
  }

  String evaluate(String source, String name) throws ScriptException {
    bridge.noteSource(source);
    // At a prompt, {a: 1} means an object and not a block.
    boolean object =
        source.stripLeading().startsWith("{") && Syntax.expressionOrNull(source) != null;
    String code = object ? "(" + source + "\n)" : source;
    provideFor(code, name);
    try {
      return enter(
          name,
          () -> {
            var script = Source.newBuilder("js", code, name).cached(false).buildLiteral();
            return show(sandbox.context().eval(script));
          });
    } catch (ScriptException e) {
      throw object && e.scriptLine() == 1 && e.scriptName().equals(name)
          ? new ScriptException(e.getMessage(), name, 1, e.scriptColumn() - 1, -1)
          : e;
    }
  }

  @Nullable Void call(int callback, int buffer) throws ScriptException {
    enter("callback", () -> api.invokeMember("call", callback, buffer));
    return null;
  }

  @Nullable Void repeat(String source, String name, BooleanSupplier another)
      throws ScriptException {
    bridge.noteSource(source);
    String code = "(function () {" + source + "\n})";
    var script = Source.newBuilder("js", code, name).cached(false).buildLiteral();
    provideFor(source, name);
    Value body = enter(name, () -> sandbox.context().eval(script));
    while (bridge.askOwner(another)) {
      enter(name, body::execute);
    }
    return null;
  }

  List<String> complete(String text) throws ScriptException {
    // Variables made by let, const and class are no properties of the global object.
    Object[] variables = sandbox.context().getBindings("js").getMemberKeys().toArray();
    return enter(
        "completion",
        () -> Values.strings(complete.execute(text, ProxyArray.fromArray(variables))));
  }

  /** A promise tells its value only to a callback, which runs when the first call returns. */
  private String show(Value value) {
    return api.invokeMember("present", value).execute().asString();
  }

  /** A new prelude each time, as lib.js may have been edited. */
  private void provideFor(String source, String name) throws ScriptException {
    enter(
        name,
        () -> {
          new Prelude(lib).provide(sandbox, source);
          return source;
        });
  }

  private <T> T enter(String name, Work<T> work) throws ScriptException {
    try {
      api.invokeMember("forget", depth++ > 0);
      return work.get();
    } catch (PolyglotException fault) {
      if (Faults.isOutOfMemory(fault)) {
        throw new OutOfMemoryError(fault.getMessage());
      }
      var place = Faults.place(fault);
      throw place == null
          ? new ScriptException(Faults.message(fault), name)
          : new ScriptException(
              Faults.message(fault),
              place.getSource().getName(),
              place.getStartLine(),
              place.getStartColumn(),
              -1);
    } finally {
      depth--;
    }
  }
}
