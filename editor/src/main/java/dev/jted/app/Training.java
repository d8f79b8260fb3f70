package dev.jted.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Languages;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.terminal.input.Key;
import dev.jted.ui.Configuration;
import dev.jted.ui.Editor;
import dev.jted.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/**
 * Uses the editor for a moment, with no screen and in a scratch folder, so that the JVM can record
 * the classes that go into the start-up cache.
 */
final class Training {
  private static final String SAMPLE =
      """
      #include <stdio.h>

      /* A sample, with snake_case names: é */
      static int add_one(int some_value) {
      \treturn printf("%d\\n", some_value + 1); // more
      }
      """;

  /** A line for a TextMate grammar, which has classes of its own. */
  private static final String RUBY = "def greet(name) = puts(\"hi #{name}\", /a+/, <<~END) # more";

  private static final String CAMEL_CASE =
      "line.replace(/\\b([a-z]+)_([a-z])/g, (m, a, b) => a + b.toUpperCase())";

  /** Each built-in function has classes of its own, which take milliseconds to load. */
  private static final List<String> COMMON_SCRIPTS =
      List.of(
          "line.split(/,\\s*/).map(w => w.trim().toLowerCase().padEnd(9)).filter(w => w).sort()[0]",
          "line.split(' ').reverse().slice(1).join('-').replaceAll('-', '_').slice(1).repeat(2)",
          "line.includes('a') || line.startsWith('b') || line.endsWith('c') || line.indexOf('d')",
          "`${/x/.test(line) ? 0 : Math.round(Number(line.match(/\\d+/)[0]) / 7).toFixed(1)}`",
          "Object.keys(JSON.parse(JSON.stringify({line, all: [...line]}))).length");

  private static final List<String> RECORD_SCRIPTS =
      List.of("row.b > 1", "row.a = row.a.toLowerCase()", "json.b > 1", "json.a = json.b");

  /** Words in angle brackets are keys; others are typed. */
  private static final String EDITING =
      "<Down> <PgDn> <PgUp> <End> <Enter> call(words) <Space> <Backspace> <Shift+Left> <Ctrl+X> <Ctrl+V> <Ctrl+Z> <Ctrl+Right> <Ctrl+End> <Ctrl+Home>";

  private static final String FEATURES =
      "<Alt+4> <Ctrl+N> <Ctrl+S> <Ctrl+P> addone <Enter> <Ctrl+F> value <Enter> <Ctrl+O> sample <Enter> <Ctrl+R> some <Enter> <Escape> <Ctrl+E> wrap <Enter> <Ctrl+B> <Escape> <F1> <Escape> <Alt+1>";
  private static final String SCRIPTS =
      "<Alt+J> <Left> .toUpperCase() <Alt+J> <Alt+K> buffer.lines.length <Enter> <Escape> <Ctrl+S>";
  private static final String EDIT_AND_SAVE = "\033[Bx\177\023";
  private static final int EDITING_ROUNDS = 40;

  private Training() {}

  static int run(boolean withScripts) throws IOException {
    return run(Files.createTempDirectory("jted-training"), withScripts, 0);
  }

  /**
   * Runs the training in an empty folder, then deletes that folder. After the tour, what must be
   * quickest is repeated, for a JVM that stays and so keeps its compiled code.
   */
  static int run(Path folder, boolean withScripts, int repeats) throws IOException {
    try {
      // Its own project, or searches would reach the files of a repository around it.
      Files.createDirectory(folder.resolve(".git"));
      Files.writeString(folder.resolve("sample.c"), SAMPLE.repeat(2000));
      Files.writeString(folder.resolve(".editorconfig"), "root = true\n[*]\ntab_width = 8\n");
      Files.writeString(folder.resolve(".gitignore"), "/home/\n*.o\n");
      var environment = new Environment(folder, Map.of("HOME", folder.resolve("home").toString()));
      var streams =
          new Streams(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
      Streams.ofProcess().outIsTerminal();
      Terminal.rehearse();
      startAndQuit(environment, streams, EDIT_AND_SAVE, "sample.c:3");
      Files.writeString(folder.resolve("sample.rb"), RUBY);
      startAndQuit(environment, streams, EDIT_AND_SAVE, "sample.rb");
      // The first leaves a session, and the second restores it.
      startAndQuit(environment, streams, "", "sample.c", "sample.rb");
      startAndQuit(environment, streams, "", ".");
      Highlighter.line(Languages.detect("sample.rb", ""), RUBY);
      edit(
          environment,
          (EDITING + " ").repeat(EDITING_ROUNDS) + FEATURES + (withScripts ? " " + SCRIPTS : ""));
      Files.writeString(folder.resolve("short.txt"), "some_words\n");
      for (int round = 0; round < repeats; round++) {
        startAndQuit(environment, streams, EDIT_AND_SAVE, "sample.c");
        Main.run(List.of("-e", CAMEL_CASE + " + " + round, "short.txt"), environment, streams);
        runCommonScripts(environment, streams, round);
      }
      if (withScripts) {
        runCommonScripts(environment, streams, repeats);
      }
      int status = Main.run(List.of("--search", "sample add_oen"), environment, streams);
      return withScripts
          ? Math.max(status, Main.run(List.of("-e", CAMEL_CASE, "sample.c"), environment, streams))
          : status;
    } finally {
      try (Stream<Path> walk = Files.walk(folder)) {
        walk.toList().reversed().forEach(path -> path.toFile().delete());
      }
    }
  }

  /** The round makes each a script that the engine has not seen. */
  private static void runCommonScripts(Environment environment, Streams streams, int round) {
    for (String script : COMMON_SCRIPTS) {
      var input = new ByteArrayInputStream("some words, 12\n".getBytes(UTF_8));
      var piped = new Streams(input, streams.out(), streams.err());
      Main.run(List.of("-e", script + " + " + round), environment, piped);
    }
    for (String script : RECORD_SCRIPTS) {
      String text =
          script.startsWith("json") ? "{\"a\": \"é\", \"b\": 1.5}\n" : "a,b\n\"é,\",1.5\nc,2\n";
      var piped =
          new Streams(new ByteArrayInputStream(text.getBytes(UTF_8)), streams.out(), streams.err());
      Main.run(List.of("-e", script + " + " + round), environment, piped);
    }
  }

  /** The way of a real start, with keys as a terminal sends them. */
  private static void startAndQuit(
      Environment environment, Streams streams, String typed, String... files) throws IOException {
    try (var keyboard = new PipedOutputStream();
        var keys = new PipedInputStream(keyboard)) {
      keyboard.write(("\033]11;rgb:0000/0000/0000\007\033[?62c" + typed + "\021").getBytes(UTF_8));
      var call = (Invocation.EditFiles) CommandLine.parse(List.of(files));
      new InteractiveRun(environment, streams, () -> Terminal.over(keys, streams.out(), 160, 50))
          .run(call);
    }
  }

  private static void edit(Environment environment, String script) {
    var workspace = new Workspace(environment);
    Configuration.read(workspace);
    workspace.open(environment.resolve("sample.c"));
    try (Terminal terminal = Terminal.unseen(160, 50);
        Wiring wiring = new Wiring(workspace, terminal)) {
      Editor editor = wiring.editor();
      editor.configuration().apply();
      wiring.finishForUser();
      wiring.recoveryOffers().start();
      editor.diskWatch().start();
      for (var words = new StringTokenizer(script); words.hasMoreTokens(); ) {
        String word = words.nextToken();
        List<String> keys =
            word.startsWith("<")
                ? List.of(word.substring(1, word.length() - 1))
                : word.chars().mapToObj(Character::toString).toList();
        for (String key : keys) {
          workspace.tasks().execute(() -> editor.accept(Key.parse(key)));
          workspace.tasks().runBatch();
          editor.draw();
        }
      }
    } finally {
      workspace.shutDown(false);
    }
  }
}
