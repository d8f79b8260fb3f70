package dev.jted.task;

import java.util.Optional;

/**
 * The id of one process, which is safe to signal, also as a group. To {@code kill}, 0 means the
 * caller's group and -1 every process that it may signal, so neither 0 nor 1 is such an id.
 *
 * <p>The launcher's scripts have the same rule as {@code is_process_id}.
 */
public final class ProcessId {
  /** A longer number could wrap round in the system's 32 bits. */
  private static final long LARGEST = 999_999_999;

  private final long number;

  private ProcessId(long number) {
    this.number = number;
  }

  public static Optional<ProcessId> of(long number) {
    return number > 1 && number <= LARGEST ? Optional.of(new ProcessId(number)) : Optional.empty();
  }

  /** Takes plain digits only: no sign, space or leading zero. */
  public static Optional<ProcessId> parse(String text) {
    return text.matches("[1-9][0-9]{0,17}") ? of(Long.parseLong(text)) : Optional.empty();
  }

  /** The number by which {@code kill} and {@code fcntl} know the group that this process leads. */
  public long group() {
    return -number;
  }

  /** The process, if it exists. */
  public Optional<ProcessHandle> handle() {
    return ProcessHandle.of(number);
  }

  @Override
  public String toString() {
    return String.valueOf(number);
  }
}
