package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.task.ProcessId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program in a tmux server of its own. A wait that fails shows the screen. */
final class Terminal extends Session<Terminal> {
  private static final String SETTINGS =
      """
      set -g status off
      set -g remain-on-exit on
      set -gq remain-on-exit-format ''
      set -g set-clipboard on
      """;

  private final Path folder;
  private final ProcessHandle process;

  Terminal(Path folder, ProcessBuilder program, int columns, int rows) {
    this.folder = folder;
    Path settings = folder.resolve("settings");
    Path script = folder.resolve("start");
    Io.run(
        () -> {
          Files.createDirectory(folder);
          Files.writeString(settings, SETTINGS);
          Files.writeString(script, script(program));
        });
    String pid =
        tmux(
            "-f",
            settings,
            "new-session",
            "-d",
            "-P",
            "-F",
            "#{pane_pid}",
            "-x",
            columns,
            "-y",
            rows,
            "/bin/sh",
            script);
    process = ProcessId.parse(pid.strip()).flatMap(ProcessId::handle).orElse(null);
  }

  /** Waits until all these texts are shown. */
  Terminal await(String... texts) {
    return awaitThat(screen -> Stream.of(texts).forEach(screen::find));
  }

  /** Waits until a text is not shown. Wait for it to appear first, or this proves nothing. */
  Terminal awaitGone(String text) {
    return awaitThat(
        screen -> assertThat(screen.findAll(text)).as("places of \"%s\"", text).isEmpty());
  }

  /** Waits until a full-screen program has drawn something. */
  Terminal awaitEditor() {
    return awaitThat(
        screen ->
            assertThat(screen.alternate() && !screen.text().isBlank())
                .as("the editor is drawn")
                .isTrue());
  }

  /** Waits until some assertions about the screen hold. */
  Terminal awaitThat(Consumer<Screen> assertions) {
    var failure = new AtomicReference<String>();
    Await.until(
        Await.LIMIT,
        () -> {
          Screen screen = screen();
          try {
            assertions.accept(screen);
            return true;
          } catch (AssertionError e) {
            String message = String.valueOf(e.getMessage());
            failure.set(message.endsWith(screen.toString()) ? message : message + screen);
            if (screen.ended()) {
              throw new AssertionError(failure.get(), e);
            }
            return false;
          }
        },
        failure::get);
    return this;
  }

  /** Waits for a text and gives its place, as in {@code click(find("main.c"))}. */
  Place find(String text) {
    var place = new AtomicReference<Place>();
    awaitThat(screen -> place.set(screen.find(text)));
    return place.get();
  }

  /** The screen as it is now, which may be before the last key was handled. */
  Screen screen() {
    List<String> lines =
        tmux(
                "display",
                "-p",
                "#{cursor_x} #{cursor_y} #{alternate_on} #{pane_dead}",
                ";",
                "capture-pane",
                "-p",
                "-e",
                "-N")
            .lines()
            .toList();
    int[] facts = Stream.of(lines.getFirst().split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return new Screen(
        lines.subList(1, lines.size()),
        new Place(facts[0], facts[1]),
        facts[2] == 1,
        facts[3] == 1);
  }

  /** The value of one of tmux's formats, such as {@code pane_title} or {@code mouse_any_flag}. */
  String ask(String format) {
    return tmux("display", "-p", "#{" + format + "}").strip();
  }

  /** What the program last copied by OSC 52. */
  String clipboard() {
    return tmux("list-buffers").isEmpty() ? "" : tmux("show-buffer");
  }

  /** Through a buffer, which unlike {@code send-keys} takes any bytes, any number of them. */
  @Override
  Terminal send(byte[] bytes) {
    if (bytes.length > 0) {
      Path input = Io.get(() -> Files.write(folder.resolve("input"), bytes));
      tmux(
          "load-buffer",
          "-b",
          "input",
          input,
          ";",
          "if",
          "-F",
          "#{pane_dead}",
          "delete-buffer -b input",
          "paste-buffer -d -r -b input");
    }
    return this;
  }

  @Override
  boolean showsEditor() {
    return ask("alternate_on").equals("1");
  }

  @Override
  Terminal resize(int columns, int rows) {
    tmux("resize-window", "-x", columns, "-y", rows);
    return this;
  }

  @Override
  ProcessHandle process() {
    assertThat(process).as("the program, which ended at once").isNotNull();
    return process;
  }

  @Override
  int awaitExit() {
    Await.until(Await.LIMIT, this::hasExited, () -> "The program did not end" + screen());
    String status = ask("pane_dead_status");
    return status.isEmpty()
        ? 128 + Integer.parseInt(ask("pane_dead_signal"))
        : Integer.parseInt(status);
  }

  /** Closes the terminal under the program, as a dropped connection does. */
  void hangUp() {
    Result.of(client("kill-server"), new byte[0]);
  }

  @Override
  void close() {
    if (process != null) {
      kill(process);
    }
    hangUp();
  }

  @Override
  public String toString() {
    boolean running = Result.of(client("has-session"), new byte[0]).status() == 0;
    return running ? screen().toString() : "a closed terminal";
  }

  /**
   * tmux can miss its child's signal. Running a job of its own makes it look again. It can miss the
   * job's signal too, so that is not waited for.
   */
  private boolean hasExited() {
    return !tmux(
            "run-shell",
            "-b",
            "true",
            ";",
            "display",
            "-p",
            "#{pane_dead_status}#{pane_dead_signal}")
        .isBlank();
  }

  /** Runs the program with its own environment and none of tmux's. */
  private static String script(ProcessBuilder program) {
    Stream<String> variables =
        program.environment().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue());
    String words =
        Stream.concat(variables, program.command().stream())
            .map(Terminal::quote)
            .collect(Collectors.joining(" "));
    return "cd " + quote(program.directory().toString()) + " && exec env -i " + words;
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private String tmux(Object... arguments) {
    return Result.of(client(arguments), new byte[0]).succeeded();
  }

  private ProcessBuilder client(Object... arguments) {
    var command = new ArrayList<>(List.of("tmux", "-u", "-S", folder.resolve("socket").toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    var builder = new ProcessBuilder(command);
    builder.environment().remove("TMUX");
    return builder;
  }
}
