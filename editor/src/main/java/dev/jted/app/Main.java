package dev.jted.app;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.workspace.Notices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** The program's entry. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] arguments) {
    Streams streams = Streams.ofProcess();
    int status = FAILED;
    try {
      var environment = new Environment(Path.of("").toAbsolutePath(), System.getenv());
      status = run(arguments(arguments, environment), environment, streams);
    } catch (Refusal refusal) {
      streams.complain(String.valueOf(refusal.getMessage()));
    }
    // Not exit, which opens every jar to look for a logger. The terminal is restored by now.
    Runtime.getRuntime().halt(status);
  }

  /** The Windows launcher names a variable that holds the command line. */
  private static List<String> arguments(String[] given, Environment environment) {
    String variable = System.getProperty("jted.arguments");
    return variable == null
        ? List.of(given)
        : WindowsArguments.of(environment.value(variable), environment.workingFolder());
  }

  static int run(List<String> arguments, Environment environment, Streams streams) {
    return run(arguments, environment, streams, InteractiveRun.CONTROLLING_TERMINAL);
  }

  static int run(
      List<String> arguments,
      Environment environment,
      Streams streams,
      Callable<Terminal> terminals) {
    Invocation invocation;
    try {
      invocation = CommandLine.parse(arguments);
    } catch (IllegalArgumentException e) {
      streams.complain("jted: " + e.getMessage() + ". See jted --help.");
      return WRONG_CALL;
    }
    try {
      // Not one switch: linking it takes milliseconds, which the first frame is spared.
      return invocation instanceof Invocation.EditFiles edit
          ? new InteractiveRun(environment, streams, terminals).run(edit)
          : new HeadlessRun(environment, streams).run((Invocation.Headless) invocation);
    } catch (Refusal refusal) {
      streams.complain(String.valueOf(refusal.getMessage()));
    } catch (IOException e) {
      // A reader that has seen enough, as head does, is no failure.
      if (Failures.isClosedPipe(e)) {
        return DONE;
      }
      streams.complain("jted: " + Failures.cause(e));
    } catch (RuntimeException | Error failure) {
      var notices = new Notices(environment);
      notices.forwardTo(notice -> streams.complain("jted: " + notice.text()));
      notices.report(failure);
    }
    return FAILED;
  }
}
