package dev.jted.scripting;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** What a program is started with. */
record Setup(Origin origin, Options options) {
  private static final String ARGS = "args";

  /** Defines the globals that the program or the code around it names, and runs {@code --begin}. */
  void prepare(Sandbox sandbox, Program program) throws ScriptException {
    Set<String> wanted = program.wanted();
    Set<String> properties = new HashSet<>(program.properties());
    boolean needsArgs = options.args != null || program.requires(ARGS);
    for (OnceCode block : new OnceCode[] {options.begin, options.end}) {
      if (block != null) {
        wanted.addAll(block.variables().wanted());
        properties.addAll(block.variables().properties());
      }
    }
    if (needsArgs && !options.prelude.defines(ARGS)) {
      defineArgs(sandbox, options.args == null ? Map.of() : options.args);
    }
    Consumer<String> log = options.log;
    if (log != null) {
      ProxyExecutable print =
          text -> {
            log.accept(text[0].asString());
            return true;
          };
      sandbox.module("log.js").execute(print, sandbox.module("inspect.js"));
    }
    options.prelude.provide(sandbox, wanted, properties);
    if (options.begin != null) {
      sandbox.runOnce(options.begin.source());
    }
  }

  private static void defineArgs(Sandbox sandbox, Map<String, String> args) {
    Value define = sandbox.module("args.js");
    define.executeVoid(
        args.entrySet().stream()
            .<Object>mapMulti(
                (arg, all) -> {
                  all.accept(arg.getKey());
                  all.accept(arg.getValue());
                })
            .toArray());
  }
}
