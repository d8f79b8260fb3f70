package dev.jted.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.failure.Failures;
import dev.jted.file.encoding.Format;
import dev.jted.file.recovery.Journal;
import dev.jted.file.recovery.Recovery;
import dev.jted.file.save.SafeSave;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** A second JVM, for faults that cannot be had inside the test's own: kills, limits, full disks. */
public final class ChildJvm {
  public static final int SAVERS = 12;
  static final int VERSION_SIZE = 300_000;

  private ChildJvm() {}

  /**
   * Starts {@link #main} at the end of a shell script.
   *
   * @param script runs the JVM as {@code "$@"}, with the folder as its working directory
   */
  public static Process start(Path folder, String script, String... arguments) throws Exception {
    var command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-Xmx64m", "-cp", classes(ChildJvm.class) + ":" + classes(Text.class)));
    command.add(ChildJvm.class.getName());
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  public static String run(Path folder, String script, String... arguments) throws Exception {
    return output(start(folder, script, arguments));
  }

  public static String shell(Path folder, String script) throws Exception {
    return run(folder, script);
  }

  /** A script's start that takes root's power over permissions away from what follows. */
  public static String unprivileged() {
    return isRoot() ? "setpriv --bounding-set=-all --inh-caps=-all " : "";
  }

  public static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  /** A script that runs where {@code disk} is a file system of 1 MB that only it can see. */
  public static String onSmallDisk(String script) {
    return "mkdir -p disk; unshare -rm sh -c 'mount -t tmpfs -o size=1m none disk && { "
        + script
        + "; }' sh \"$@\"";
  }

  /** Content that can be told whole from its first byte. */
  public static byte[] version(int number) {
    var bytes = new byte[VERSION_SIZE + 1000 * (number & 0x7F)];
    Arrays.fill(bytes, (byte) (number & 0x7F));
    return bytes;
  }

  public static void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plusSeconds(30);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("The condition never held");
      }
      Thread.sleep(5);
    }
  }

  private static String output(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output.strip();
  }

  private static Path classes(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  public static void main(String[] arguments) throws Exception {
    var save = new SafeSave(Path.of("backups"));
    Path file = Path.of(arguments[1]);
    try {
      switch (arguments[0]) {
        case "save" -> save.write(file, out -> out.write(new byte[Integer.parseInt(arguments[2])]));
        case "read" -> TextFiles.read(file);
        case "keep-saving" -> keepSaving(save, file);
        case "type" -> type(file);
        case "type-on-full-disk" -> typeOnFullDisk(file);
        default -> throw new IllegalArgumentException(arguments[0]);
      }
      System.out.println("done");
    } catch (IOException e) {
      System.out.println(Failures.cause(e));
    }
  }

  /** Saves several files over and over, so that one kill meets each at a moment of its own. */
  private static void keepSaving(SafeSave save, Path folder) throws Exception {
    var started = new Semaphore(0);
    for (int i = 0; i < SAVERS; i++) {
      Path file = folder.resolve("file" + i);
      Callable<Void> saver =
          () -> {
            for (int number = 1; ; number++) {
              byte[] content = version(number);
              save.write(file, out -> out.write(content));
              started.release();
            }
          };
      Thread.ofPlatform().daemon().start(new FutureTask<>(saver));
    }
    started.acquire(SAVERS);
    System.out.println("saving");
    System.in.read();
  }

  private static void type(Path file) throws IOException {
    Journal journal = journal(Path.of("journals"), file);
    journal.record(ChangeSet.of(Change.insert(0, "typed ")));
    System.in.read();
  }

  private static void typeOnFullDisk(Path file) throws IOException {
    Path filler = Files.write(Path.of("disk/filler"), new byte[900_000]);
    try (Journal journal = journal(Path.of("disk/journals"), file)) {
      journal.record(ChangeSet.of(Change.insert(0, "x".repeat(300_000))));
      journal.flush();
      journal.flush();
      Files.delete(filler);
      journal.record(ChangeSet.of(Change.replace(0, 300_000, "later ")));
    }
    Text text = TextFiles.read(file).text();
    System.out.println(Recovery.find(Path.of("disk/journals"), file).getFirst().replay(text));
  }

  private static Journal journal(Path folder, Path file) throws IOException {
    var base = CompletableFuture.completedFuture(TextFiles.read(file).text());
    return Journal.start(
        folder, file, Format.DEFAULT, base, e -> System.out.println(Failures.cause(e)));
  }
}
