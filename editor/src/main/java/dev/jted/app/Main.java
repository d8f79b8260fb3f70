package dev.jted.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.file.Failures;
import dev.jted.workspace.Environment;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The program's entry. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] arguments) {
    var environment = new Environment(Path.of("").toAbsolutePath(), System.getenv());
    int status = run(List.of(arguments), environment, Streams.ofProcess());
    // Not exit, which opens every jar to look for a logger. The terminal is restored by now.
    Runtime.getRuntime().halt(status);
  }

  static int run(List<String> arguments, Environment environment, Streams streams) {
    Invocation invocation;
    try {
      invocation = CommandLine.parse(arguments);
    } catch (IllegalArgumentException e) {
      streams.complain("jted: " + e.getMessage() + ". See jted --help.");
      return WRONG_CALL;
    }
    try {
      // Linking a pattern switch takes milliseconds, which the first frame is spared.
      if (invocation instanceof Invocation.Edit edit) {
        return new Editing(environment, streams, Editing.CONTROLLING_TERMINAL).run(edit);
      }
      return switch (invocation) {
        case Invocation.Help _ -> print(streams, CommandLine.USAGE);
        case Invocation.Version _ ->
            print(
                streams,
                "jted "
                    + Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
                    + "\n");
        case Invocation.Edit _ -> throw new AssertionError(invocation);
        case Invocation.Reshape reshape -> new Screenless(environment, streams).reshape(reshape);
        case Invocation.Run script -> new Screenless(environment, streams).run(script);
        case Invocation.Search search -> new Screenless(environment, streams).search(search);
        case Invocation.Train train -> Training.run(train.withScripts());
      };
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

  private static int print(Streams streams, String text) throws IOException {
    streams.out().write(text.getBytes(UTF_8));
    return DONE;
  }
}
