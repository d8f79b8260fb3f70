package dev.jted.file.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The process that is writing a file, as part of that file's name. It tells work in progress from
 * what a crash left behind.
 *
 * @param birth stands for when the process started, so that a reused pid is someone else
 */
public record WritingProcess(long pid, long birth) {
  public static final WritingProcess SELF = of(ProcessHandle.current().pid());

  private static final long DEAD = 0;
  private static final int START_TIME_FIELD = 19;
  private static final AtomicLong SERIAL = new AtomicLong();

  static WritingProcess of(long pid) {
    return new WritingProcess(pid, birthOf(pid));
  }

  /** A name that no other file has had: {@code prefix.pid-birth-serial.extension}. */
  public String newName(String prefix, String extension) {
    String tag = pid + "-" + Long.toHexString(birth) + "-" + SERIAL.incrementAndGet();
    return prefix + "." + tag + "." + extension;
  }

  /** The owner in a name from {@link #newName}. */
  public static Optional<WritingProcess> of(Path file) {
    String[] parts = file.getFileName().toString().split("\\.", -1);
    String[] tag = parts[Math.max(0, parts.length - 2)].split("-", -1);
    try {
      return tag.length == 3
          ? Optional.of(
              new WritingProcess(Long.parseLong(tag[0]), Long.parseUnsignedLong(tag[1], 16)))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  public boolean isRunning() {
    return equals(SELF) || (birth != DEAD && birth == birthOf(pid));
  }

  private static long birthOf(long pid) {
    if (!Files.exists(Path.of("/proc/self/stat"))) {
      return ProcessHandle.of(pid)
          .flatMap(process -> process.info().startInstant())
          .map(Instant::toEpochMilli)
          .orElse(DEAD);
    }
    // Java's start time moves when the clock is set, and a killed but unreaped process has one.
    try {
      String stat = Files.readString(Path.of("/proc/" + pid + "/stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      String boot = Files.readString(Path.of("/proc/sys/kernel/random/boot_id"), ISO_8859_1);
      return fields[0].equals("Z")
          ? DEAD
          : Fingerprint.of((boot + fields[START_TIME_FIELD]).getBytes(ISO_8859_1)).hash();
    } catch (IOException e) {
      return DEAD;
    }
  }
}
