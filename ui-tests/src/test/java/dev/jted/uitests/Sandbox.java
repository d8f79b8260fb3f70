package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A scratch world for one test: a working folder, a home, and {@code jted} on the path. Whatever is
 * started in it ends with the test, which fails if any jted has logged an internal error.
 *
 * {@snippet :
 * @RegisterExtension final Sandbox box = new Sandbox();
 *
 * box.write("a.txt", "world\n");
 * box.edit("a.txt").type("hello ").await("hello world").press("Ctrl+S");
 * box.awaitFile("a.txt", "hello world\n");
 * }
 */
final class Sandbox implements AfterEachCallback {
  /** Tells which runs of which tests were served, and why the others were not. */
  private static final Path STANDBY_LOG = Packaged.ROOT.resolve("ui-tests/target/standby.log");

  /** Looks in every folder, since a test may give jted another home. */
  private static final String TAKE_ERRORS =
      "find \"$0\" -name errors.log -type f -exec cat {} \\; -delete";

  private final Path root = Io.get(() -> Files.createTempDirectory("jted").toRealPath());
  private final Map<String, String> environment = new HashMap<>();
  private final List<Session<?>> sessions = new ArrayList<>();
  private final TestStandby standby =
      new TestStandby(root.resolve("run"), () -> builder(new ArrayList<>(jted())));
  private boolean startsStandbys = TestStandby.FOR_ALL;
  private int columns = 100;
  private int rows = 30;

  Sandbox() {
    Io.run(
        () -> {
          Files.createDirectory(path(""));
          Files.createDirectories(home(".cache/jted"));
          Files.createSymbolicLink(home(".cache/jted/aot"), Packaged.sharedCaches());
        });
    env("HOME", home("").toString());
    env("XDG_CONFIG_HOME", home(".config").toString());
    env("XDG_STATE_HOME", home(".local/state").toString());
    env("XDG_CACHE_HOME", home(".cache").toString());
    env("PATH", Packaged.LAUNCHER.getParent() + File.pathSeparator + System.getenv("PATH"));
    env("JTED_JAVA_HOME", Packaged.JDK).env("JTED_AOT", Packaged.CACHED ? "on" : "off");
    env("LANG", "C.UTF-8").env("TERM", "xterm-256color").env("COLORTERM", "truecolor");
    env("SHELL", "/bin/sh").env("XDG_RUNTIME_DIR", root.resolve("run").toString());
    if (startsStandbys) {
      env("JTED_JAVA_OPTS", TestStandby.NO_WARM_UP);
    }
  }

  /** For a test that starts standbys by itself. */
  TestStandby standby() {
    startsStandbys = false;
    env("JTED_JAVA_OPTS", TestStandby.NO_WARM_UP);
    return standby;
  }

  /** All that a session has started, also by way of a standby. */
  Stream<ProcessHandle> processesOf(Session<?> session) {
    return Stream.concat(Stream.of(session.process()), standby.jvms().stream())
        .flatMap(ProcessHandle::descendants);
  }

  /** Sets a variable for what is started from now on. Nothing is inherited from the test run. */
  Sandbox env(String name, String value) {
    environment.put(name, value);
    return this;
  }

  Sandbox unset(String name) {
    environment.remove(name);
    return this;
  }

  /** Sets the size of terminals started from now on: 100 by 30 unless told. */
  Sandbox size(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    return this;
  }

  /** A path in the working folder. */
  Path path(String name) {
    return root.resolve("work").resolve(name);
  }

  /** A path in the home folder. */
  Path home(String name) {
    return root.resolve("home").resolve(name);
  }

  /** A path in jted's settings folder. Its string may be given to {@link #write}. */
  Path config(String name) {
    return home(".config/jted").resolve(name);
  }

  /** A path in jted's state folder. */
  Path state(String name) {
    return home(".local/state/jted").resolve(name);
  }

  /** Writes a file, and makes its folders. */
  Sandbox write(String name, byte[] content) {
    Io.run(
        () -> {
          Files.createDirectories(path(name).getParent());
          Files.write(path(name), content);
        });
    return this;
  }

  Sandbox write(String name, String content) {
    return write(name, content.getBytes(UTF_8));
  }

  byte[] bytes(String name) {
    return Io.get(() -> Files.readAllBytes(path(name)));
  }

  String read(String name) {
    return Io.get(() -> Files.readString(path(name)));
  }

  /** Waits until a file holds exactly these bytes. */
  void awaitFile(String name, byte[] expected) {
    Await.until(
        Await.LIMIT,
        () -> Files.exists(path(name)) && Arrays.equals(bytes(name), expected),
        () -> {
          assertThat(path(name)).as("%s", sessions).hasBinaryContent(expected);
          return name + " came too late";
        });
  }

  void awaitFile(String name, String expected) {
    Await.until(
        Await.LIMIT,
        () -> Files.exists(path(name)) && Arrays.equals(bytes(name), expected.getBytes(UTF_8)),
        () -> {
          assertThat(path(name)).as("%s", sessions).content(UTF_8).isEqualTo(expected);
          return name + " came too late";
        });
  }

  /** Starts the editor in tmux, and waits until it has drawn something. */
  Terminal edit(String... arguments) {
    return served(terminal(jted(arguments)).awaitEditor());
  }

  /**
   * Starts a shell command in tmux, such as {@code "echo hi | jted > out"}. Waits for nothing. tmux
   * may drop what a program writes just before it ends, so to see that, end with {@code read _}.
   */
  Terminal shell(String script) {
    return terminal(List.of("sh", "-c", script));
  }

  /**
   * Starts the editor on a bare pty, to see its very bytes, and waits until it takes the screen.
   */
  Pty pty(String... arguments) {
    return served(pty(jted(arguments)).awaitOutput(Pty.ALTERNATE_SCREEN));
  }

  /** Starts a shell command on a bare pty. Waits for nothing. */
  Pty ptyShell(String script) {
    return pty(List.of("sh", "-c", script));
  }

  /** Runs jted to its end, with no input and no terminal. */
  Result run(String... arguments) {
    return pipe("", arguments);
  }

  /** Runs jted to its end, with this standard input and no terminal. */
  Result pipe(String input, String... arguments) {
    return finish(jted(arguments), input);
  }

  /** Runs a shell command to its end, with no terminal. Arguments are its {@code $1} and on. */
  Result runShell(String script, Object... arguments) {
    var words = Stream.concat(Stream.of("sh", "-c", script, "sh"), Stream.of(arguments));
    return finish(words.map(Object::toString).toList(), "");
  }

  /** The same for a script that uses {@code signal_process} or {@code signal_group}. */
  Result runSignalling(String script, Object... arguments) {
    return runShell(Packaged.WITH_SIGNALS + script, arguments);
  }

  /** Empties the log of internal errors and gives what it held, for a test that provokes one. */
  String takeErrors() {
    return inRoot(TAKE_ERRORS);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    close(context.getRequiredTestClass());
  }

  void close(Class<?> test) {
    sessions.forEach(Session::close);
    standby.close();
    if (startsStandbys) {
      List<String> lines =
          standby.log().stream().map(line -> test.getSimpleName() + ": " + line).toList();
      Io.run(() -> Files.write(STANDBY_LOG, lines, CREATE, APPEND));
    }
    String errors = inRoot("chmod -R u+rwX \"$0\"; " + TAKE_ERRORS + "; rm -rf \"$0\"");
    assertThat(errors).as("errors.log").isEmpty();
  }

  /** The output of a shell script whose {@code $0} is the folder that holds everything. */
  private String inRoot(String script) {
    return Result.of(new ProcessBuilder("sh", "-c", script, root.toString()), new byte[0]).out();
  }

  private static List<String> jted(String... arguments) {
    return Stream.concat(Stream.of(Packaged.LAUNCHER.toString()), Stream.of(arguments)).toList();
  }

  /** Not in a test of the JDK or its options, or of a back end that no standby serves. */
  private boolean usesStandby() {
    return startsStandbys
        && Packaged.JDK.equals(environment.get("JTED_JAVA_HOME"))
        && TestStandby.NO_WARM_UP.equals(environment.get("JTED_JAVA_OPTS"))
        && !"jline".equals(environment.get("JTED_TERMINAL"));
  }

  private void readyStandby() {
    if (usesStandby()) {
      standby.start();
    }
  }

  private <S> S served(S editor) {
    if (usesStandby()) {
      assertThat(standby.log()).last().isEqualTo(TestStandby.SERVED);
    }
    return editor;
  }

  private Terminal terminal(List<String> command) {
    readyStandby();
    var terminal =
        new Terminal(root.resolve("tmux" + sessions.size()), builder(command), columns, rows);
    sessions.add(terminal);
    return terminal;
  }

  private Pty pty(List<String> command) {
    readyStandby();
    var pty = new Pty(builder(command), columns, rows);
    sessions.add(pty);
    return pty;
  }

  /** In a session of its own, or it would find the terminal of whoever runs the tests. */
  private Result finish(List<String> command, String input) {
    if (String.join(" ", command).contains("jted ")) {
      readyStandby();
    }
    var detached = new ArrayList<>(command);
    if (Files.isExecutable(Path.of("/usr/bin/setsid"))) {
      detached.addFirst("/usr/bin/setsid");
    }
    return Result.of(builder(detached), input.getBytes(UTF_8));
  }

  private ProcessBuilder builder(List<String> command) {
    var builder = new ProcessBuilder(command).directory(path("").toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }
}
