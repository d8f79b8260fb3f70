package dev.jted.uitests;

import dev.jted.task.ProcessId;
import java.nio.file.Files;
import java.util.stream.Stream;

/** An X server of a sandbox's own, with one terminal's window on it and no window manager. */
final class Desktop implements AutoCloseable {
  /** Each as it is installed, with what makes it run a command. */
  enum Program {
    XTERM("xterm -e"),
    KITTY("kitty --config NONE");

    private final String command;

    Program(String command) {
      this.command = command;
    }
  }

  private final Sandbox box;
  private final ProcessHandle server;
  private String window = "";

  Desktop(Sandbox box) {
    this.box = box;
    // Without -noreset, it would forget the keyboard's layout whenever it had no client.
    server = start("Xvfb -displayfd 3 -noreset -nolisten tcp -screen 0 1024x768x24 3>.display");
    Await.until(
        "the X server",
        () -> Files.exists(box.path(".display")) && box.read(".display").endsWith("\n"));
    box.env("DISPLAY", ":" + box.read(".display").strip()).unset("TERM").unset("COLORTERM");
  }

  /** Runs a command line in a new window, and waits until the editor shows a file in it. */
  Desktop open(Program program, String command, String file) {
    start(program.command + " " + command);
    String title = file + " - jted$";
    Await.until(
        Await.LIMIT,
        () -> !windowTitled(title).isEmpty(),
        () -> "No window shows " + file + ". The programs said: " + box.read(".log"));
    window = windowTitled(title);
    xdotool("mousemove", "--window", window, 200, 150, "windowfocus", "--sync", window);
    return this;
  }

  /** Presses keys, named as X names them: {@code ctrl+shift+Left}. */
  Desktop press(String... keys) {
    return xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray());
  }

  Desktop type(String text) {
    return xdotool("type", text);
  }

  /** Clicks so many pixels from the window's top left corner. The left button is 1. */
  Desktop click(int button, int x, int y) {
    return xdotool("mousemove", "--window", window, x, y, "click", button);
  }

  /** Waits until the window's title matches a regular expression. */
  Desktop awaitTitle(String pattern) {
    Await.until("the title " + pattern, () -> !windowTitled(pattern).isEmpty());
    return this;
  }

  void awaitClosed() {
    Await.until(
        "the window to close", () -> box.runShell("xdotool getwindowpid $1", window).status() != 0);
  }

  /** Has xclip offer a file as a type, in the selection {@code clipboard} or {@code primary}. */
  Desktop offer(String selection, String type, String file) {
    box.runShell("xclip -selection $1 -t $2 $3", selection, type, file).succeeded();
    Await.until(
        "xclip to own the selection",
        () ->
            box.runShell("xclip -selection $1 -o -t $2 | cmp - $3", selection, type, file).status()
                == 0);
    return this;
  }

  String clipboard() {
    return box.runShell("xclip -selection clipboard -o").out();
  }

  /** The terminals and xclip end with their server. */
  @Override
  public void close() {
    server.destroy();
  }

  private String windowTitled(String pattern) {
    return box.runShell("xdotool search --onlyvisible --limit 1 --name \"$1\"", pattern)
        .out()
        .strip();
  }

  private Desktop xdotool(Object... arguments) {
    box.runShell("xdotool \"$@\"", arguments).succeeded();
    return this;
  }

  private ProcessHandle start(String command) {
    String pid = box.runShell(command + " >>.log 2>&1 & echo $!").succeeded();
    return ProcessId.parse(pid.strip()).flatMap(ProcessId::handle).orElseThrow();
  }
}
