package dev.jted.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import dev.jted.task.ProcessId;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/**
 * A program on a pseudo-terminal, with a stopwatch that restarts at every key.
 *
 * <p>One thread only reads and stamps the output. The caller's thread works out later what it
 * showed, so that this work is in no figure.
 */
final class Sitting implements AutoCloseable {
  static final int COLUMNS = 160;
  static final int ROWS = 50;
  private static final int LIMIT_SECONDS = 180;

  /** Holds the program back until the clock starts, which keeps the cost of a pty out of it. */
  private static final String GATE = "echo ready; read -r _; exec \"$@\"";

  /** The empty text stands for the end. */
  private record Output(long nanos, String text) {}

  private final String name;
  private final PtyProcess process;
  private final BlockingQueue<Output> outputs = new LinkedBlockingQueue<>();
  private final Emulator emulator = new Emulator(COLUMNS, ROWS, this::write);
  private final long started;
  private long pressed;
  private long lastOutput;

  Sitting(ProcessBuilder program) throws IOException {
    name = program.command().getFirst();
    var command = new ArrayList<>(List.of("/bin/sh", "-c", GATE, "sh"));
    command.addAll(program.command());
    process =
        new PtyProcessBuilder(command.toArray(String[]::new))
            .setEnvironment(program.environment())
            .setDirectory(program.directory().toString())
            .setInitialColumns(COLUMNS)
            .setInitialRows(ROWS)
            .start();
    Thread.ofPlatform().daemon().start(this::read);
    await("ready");
    System.gc();
    press("\n");
    started = pressed;
  }

  Sitting press(String keys) {
    pressed = System.nanoTime();
    write(keys);
    return this;
  }

  /** The milliseconds from the last key, or from the start, to the output that showed a text. */
  double await(String text) {
    return await("\"" + text + "\"", screen -> screen.contains(text));
  }

  double await(String what, Predicate<String> isShown) {
    long deadline = System.nanoTime() + SECONDS.toNanos(LIMIT_SECONDS);
    while (emulator.isInFrame() || !isShown.test(screen())) {
      if (!takeOutput(deadline)) {
        throw failure("did not show " + what);
      }
    }
    return (lastOutput - pressed) / 1e6;
  }

  /** The same, to the last output before a silence in which a condition holds. */
  double awaitSilence(int millis, String what, Predicate<String> isShown) {
    double last;
    do {
      last = await(what, isShown);
    } while (takeOutput(System.nanoTime() + MILLISECONDS.toNanos(millis)));
    return last;
  }

  /** Lets time pass as it would for a person, while the terminal goes on working. */
  void pause(int millis) {
    takeOutputUntil(System.nanoTime() + MILLISECONDS.toNanos(millis));
  }

  void awaitFirstSecond() {
    takeOutputUntil(started + SECONDS.toNanos(1));
  }

  /** The milliseconds from the start to the last output taken. */
  double sinceStart() {
    return (lastOutput - started) / 1e6;
  }

  String screen() {
    return emulator.screen();
  }

  double residentMegabytes() throws IOException {
    return megabytes(process.pid(), "VmRSS:");
  }

  double peakMegabytes() throws IOException {
    return megabytes(process.pid(), "VmHWM:");
  }

  /** Of all threads, in the kernel's ticks of 10 ms. */
  long cpuMillis() {
    return handle().info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Kills the program, so that nothing is saved and nothing asks. */
  @Override
  public void close() throws IOException {
    if (process.isAlive()) {
      ProcessId.of(process.pid())
          .flatMap(ProcessId::handle)
          .ifPresent(ProcessHandle::destroyForcibly);
    }
    process.onExit().join();
    process.getOutputStream().close();
  }

  private ProcessHandle handle() {
    return ProcessId.of(process.pid())
        .flatMap(ProcessId::handle)
        .orElseThrow(() -> failure("ended early"));
  }

  static double megabytes(long pid, String field) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
        .filter(line -> line.startsWith(field))
        .map(line -> Unit.megabytes(Long.parseLong(line.replaceAll("\\D", ""))))
        .findFirst()
        .orElseThrow(() -> new Failure("process " + pid + " ended early"));
  }

  private void takeOutputUntil(long deadline) {
    while (System.nanoTime() < deadline) {
      takeOutput(deadline);
    }
  }

  /** Whether any came before the deadline. */
  private boolean takeOutput(long deadline) {
    Output output;
    try {
      output = outputs.poll(deadline - System.nanoTime(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("was interrupted");
    }
    if (output == null) {
      return false;
    }
    if (output.text.isEmpty()) {
      throw failure("ended early");
    }
    lastOutput = output.nanos;
    emulator.accept(output.text);
    return true;
  }

  private void write(String keys) {
    try {
      process.getOutputStream().write(keys.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read() {
    char[] buffer = new char[1 << 16];
    try (var in = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        outputs.add(new Output(System.nanoTime(), new String(buffer, 0, count)));
      }
    } catch (IOException e) {
      // This is how a pty says that its other side has closed.
    }
    outputs.add(new Output(System.nanoTime(), ""));
  }

  private Failure failure(String what) {
    return new Failure(name + " " + what + ". Its screen:\n" + screen().replaceAll(" +\n", "\n"));
  }
}
