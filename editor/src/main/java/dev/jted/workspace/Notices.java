package dev.jted.workspace;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.save.SafeSave;
import dev.jted.system.Environment;
import dev.jted.text.Cells;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The current message for the user, which the message line shows. */
public final class Notices {
  private static final long LARGEST_LOG = 1024 * 1024;

  /** A message, which stays until the next key or click. */
  public record Notice(String text, boolean isError) {}

  private final Environment environment;
  private Consumer<Notice> listener = _ -> {};
  private @Nullable Notice current;

  public Notices(Environment environment) {
    this.environment = environment;
  }

  public Optional<Notice> current() {
    return Optional.ofNullable(current);
  }

  /** Also sends each notice to a listener, for a headless run. */
  public void forwardTo(Consumer<Notice> listener) {
    this.listener = listener;
  }

  /** Tells of something that went well. It never takes the place of an error on the screen. */
  public void info(String text) {
    var notice = new Notice(text, false);
    current = current != null && current.isError ? current : notice;
    listener.accept(notice);
  }

  public void error(String text) {
    current = new Notice(text, true);
    listener.accept(current);
  }

  public void clear() {
    current = null;
  }

  /** Explains a failure. One that is not the user's doing also goes to the log. */
  public void report(Throwable failure) {
    switch (failure) {
      case Refusal refusal -> error(String.valueOf(refusal.getMessage()));
      case CancellationException _ -> info("Stopped.");
      case OutOfMemoryError _ ->
          error("Out of memory. Your buffers are intact; close some to go on." + log(failure));
      default -> error("Internal error: " + failure + ". Your buffers are intact." + log(failure));
    }
  }

  /** Where the traces of unexpected failures are kept. */
  public static Path logFile(Environment environment) {
    return environment.folders().state().resolve("errors.log");
  }

  private String log(Throwable failure) {
    Path log = logFile(environment);
    var trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    try {
      boolean keeps = Files.isRegularFile(log) && Files.size(log) < LARGEST_LOG;
      String earlier = keeps ? Utf8.decode(Files.readAllBytes(log)) : "";
      String entry =
          trace
              .toString()
              .lines()
              .map(line -> Cells.printable(line.replace("\t", "  ")))
              .collect(Collectors.joining("\n"));
      SafeSave.replace(log, Utf8.encode(earlier + Instant.now() + " " + entry + "\n"));
      return " See " + environment.display(log);
    } catch (IOException e) {
      return " Cannot write the log: " + Failures.cause(e) + ".";
    }
  }
}
