package dev.jted.scripting;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/**
 * A JavaScript context that has the language and nothing else: no Java, file, process, network or
 * output. All share one engine, and so their parsed code. One thread uses a sandbox at a time; any
 * thread may interrupt or kill it.
 */
final class Sandbox {
  /** Starts the names of our own sources, whose places mean nothing to a user. */
  static final String OURS = "jted:";

  private static final Map<String, Source> MODULES = new ConcurrentHashMap<>();
  private static final Engine ENGINE = newEngine();

  private final Context context =
      Context.newBuilder("js").engine(ENGINE).allowHostAccess(HostAccess.NONE).build();

  private final Set<Source> alreadyRun = new HashSet<>();

  private static Engine newEngine() {
    // The engine would unpack a native library into the home folder, for features we do not use.
    System.setProperty("truffle.attach.library", "none");
    System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
    return Engine.newBuilder("js")
        .in(InputStream.nullInputStream())
        .out(OutputStream.nullOutputStream())
        .err(OutputStream.nullOutputStream())
        .logHandler(OutputStream.nullOutputStream())
        .useSystemProperties(false)
        .allowExperimentalOptions(true)
        .option("engine.WarnInterpreterOnly", "false")
        .option("js.load", "false")
        .option("js.print", "false")
        .option("js.graal-builtin", "false")
        .option("js.polyglot-builtin", "false")
        .option("js.java-package-globals", "false")
        .option("js.global-arguments", "false")
        .option("js.text-encoding", "true")
        .option("js.unhandled-rejections", "throw")
        .build();
  }

  /** The value of one of our JavaScript resources. */
  Value module(String name) {
    return context.eval(
        MODULES.computeIfAbsent(
            name, _ -> Source.newBuilder("js", Resources.text(name), OURS + name).buildLiteral()));
  }

  /** Runs a source that declares variables, which could not be declared a second time. */
  void runOnce(Source source) {
    Value parsed = context.parse(source);
    if (alreadyRun.add(source)) {
      parsed.executeVoid();
    }
  }

  Context context() {
    return context;
  }

  /** Asks a running script to unwind, which leaves its variables as they are. */
  boolean interrupt(Duration patience) {
    try {
      context.interrupt(patience);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }

  /** Ends any running script and the context, without waiting for either. */
  void kill() {
    Thread.ofPlatform().daemon().name("script-kill").start(this::close);
  }

  void close() {
    try {
      context.close(true);
    } catch (PolyglotException | IllegalStateException ignored) {
      // Closing reports the cancellation that it caused, or that another thread closed first.
    }
  }
}
