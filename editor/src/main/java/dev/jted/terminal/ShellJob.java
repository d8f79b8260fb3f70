package dev.jted.terminal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The process that the user's shell started, and whose controlling terminal the editor draws on. It
 * is this process, unless a standby does the work for a launcher.
 */
public interface ShellJob {
  long pid();

  /** The name by which this process and its children can open the terminal. */
  String device();

  /** False while the terminal belongs to the shell, and the system would not keep us off it. */
  boolean mayUseTerminal();

  /**
   * Enters raw mode if there is a quicker way than {@code stty}, and gives what {@code stty -g &&
   * stty size} would have printed before.
   */
  Optional<String> enterRawMode() throws IOException;

  /** Stops the whole job, as Ctrl+Z would, and returns when it goes on. */
  void stop() throws IOException;

  /** The command line that runs a program as part of the job, where it has {@code /dev/tty}. */
  List<String> within(List<String> command);
}
