package dev.jted.terminal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** This process as the shell's job. The system does all that job control needs. */
final class OwnJob implements ShellJob {
  @Override
  public long pid() {
    return ProcessHandle.current().pid();
  }

  @Override
  public String device() {
    return "/dev/tty";
  }

  @Override
  public boolean mayUseTerminal() {
    return true;
  }

  @Override
  public Optional<String> enterRawMode() {
    return Optional.empty();
  }

  @Override
  public void stop() throws IOException {
    UnixTty.shell("kill -s TSTP 0", "", device());
  }

  @Override
  public List<String> within(List<String> command) {
    return command;
  }
}
