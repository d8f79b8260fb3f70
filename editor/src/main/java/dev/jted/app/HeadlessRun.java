package dev.jted.app;

import dev.jted.app.shell.RewriteStorage;
import dev.jted.app.shell.ShellTransform;
import dev.jted.app.shell.ShellUndo;
import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.project.Project;
import dev.jted.scripting.Library;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.search.lines.Hit;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import dev.jted.text.Graphemes;
import dev.jted.text.Utf8;
import dev.jted.ui.Configuration;
import dev.jted.ui.script.Scripting;
import dev.jted.ui.script.TransformCommands;
import dev.jted.workspace.Searches;
import dev.jted.workspace.Storage;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** The runs that need no terminal: transforms, scripts and search. */
record HeadlessRun(Environment environment, Streams streams) {
  private static final String PATH_COLOUR = "\033[35m";
  private static final String MATCH_COLOUR = "\033[1;31m";
  private static final String NO_COLOUR = "\033[m";

  int run(Invocation.Headless headless) throws IOException {
    return switch (headless) {
      case Invocation.Help _ -> print(Usage.text());
      case Invocation.Version _ -> print("jted " + version() + "\n");
      case Invocation.Diagnose _ -> print(DoctorRun.report(environment, version()));
      case Invocation.Reshape reshape -> reshape(reshape);
      case Invocation.UndoRewrite _ ->
          new ShellUndo(environment.workingFolder(), rewriteStorage(settings()), streams.err())
              .run(streams.errIsTerminal());
      case Invocation.Run script -> runScript(script);
      case Invocation.Search search -> search(search);
      case Invocation.Train train -> Training.run(train.withScripts());
    };
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private int print(String text) throws IOException {
    streams.out().write(Utf8.encode(text));
    return Main.DONE;
  }

  private int reshape(Invocation.Reshape call) {
    Settings settings = settings();
    Invocation.ScriptArgument last = call.steps().getLast();
    boolean printsCounts =
        call.mode().prints() && last.flag() == Flag.NAMED && last.argument().equals("count");
    var job =
        new ShellTransform(
            transformOf(call),
            call.mode(),
            call.paths(),
            call.glob(),
            printsCounts ? call.recoding().computing() : call.recoding(),
            environment.workingFolder(),
            settings.fileLanguages(),
            rewriteStorage(settings));
    return job.run(
        streams.in(),
        streams.out(),
        streams.err(),
        streams.outIsTerminal(),
        streams.errIsTerminal(),
        streams.usesColour(environment));
  }

  private Transform transformOf(Invocation.Reshape call) {
    List<Invocation.ScriptArgument> steps = call.steps();
    Transform transform = Transform.of(sourceOf(steps.getFirst()), nameOf(steps, 0));
    for (int i = 1; i < steps.size(); i++) {
      transform = transform.then(sourceOf(steps.get(i)), nameOf(steps, i));
    }
    return call.flags().applyTo(transform, this::read).withLib(TransformCommands.lib(environment));
  }

  private String sourceOf(Invocation.ScriptArgument step) {
    return switch (step.flag()) {
      case SCRIPT_FILE -> read(step.argument());
      case NAMED -> saved(step.argument());
      default -> step.argument();
    };
  }

  private static String nameOf(List<Invocation.ScriptArgument> steps, int index) {
    Invocation.ScriptArgument step = steps.get(index);
    if (step.flag() != Flag.EXPRESSION) {
      return step.argument();
    }
    return steps.size() == 1 ? "-e" : "step " + (index + 1);
  }

  private Settings settings() {
    try {
      return Configuration.readSettings(environment);
    } catch (IOException e) {
      // The default keeps the old bytes, which is the safe side. The editor reports the file.
      return Settings.DEFAULT;
    }
  }

  private RewriteStorage rewriteStorage(Settings settings) {
    return new RewriteStorage(
        Storage.saver(environment.folders()),
        Storage.rewrites(environment.folders()),
        settings.get(Option.KEEP_UNDO));
  }

  /** Only what the script saves is kept. */
  private int runScript(Invocation.Run call) throws IOException {
    String source = read(call.script());
    var workspace = new Workspace(environment);
    Configuration.read(workspace);
    workspace.use(workspace.settings().with(Option.REMEMBER_PLACES, false));
    var opening = new StartFiles(workspace);
    opening.open(
        call.files().stream().map(name -> new Invocation.Target(name, Optional.empty())).toList(),
        call.files().contains("-")
            ? Optional.of(TextFiles.decode(streams.in().readAllBytes()))
            : Optional.empty());
    if (opening.hasFailed()) {
      opening.complain(streams);
      return Main.FAILED;
    }
    for (Buffer buffer : workspace.buffers()) {
      if (buffer.path().filter(Files::notExists).isPresent()) {
        streams.complain(buffer.name() + ": new file, so the script finds it empty");
      }
    }
    opening.doubts().forEach(streams::complain);
    var failed = new AtomicBoolean();
    workspace
        .notices()
        .forwardTo(
            notice -> {
              if (notice.isError()) {
                failed.set(true);
                streams.complain(notice.text());
              }
            });
    var closedOutput = new AtomicReference<IOException>();
    try (Terminal nowhere = Terminal.unseen(80, 24);
        Wiring wiring = new Wiring(workspace, nowhere)) {
      wiring.finish();
      boolean isTerminal = streams.outIsTerminal();
      wiring
          .scripting()
          .printTo(
              text -> {
                try {
                  streams
                      .out()
                      .write(Utf8.encode((isTerminal ? Cells.printableLines(text) : text) + "\n"));
                } catch (IOException e) {
                  closedOutput.set(e);
                  throw new UncheckedIOException(e);
                }
              });
      wiring.scripting().evaluate(source, call.script());
    } catch (ScriptException e) {
      if (closedOutput.get() != null) {
        throw closedOutput.get();
      }
      workspace.notices().error(Scripting.describe(e));
    } finally {
      workspace.shutDown(false);
    }
    return failed.get() ? Main.FAILED : Main.DONE;
  }

  private int search(Invocation.Search call) throws IOException {
    Path here = environment.workingFolder();
    Path root = call.folder().map(environment::resolve).orElseGet(() -> Project.root(here, here));
    if (!Files.isDirectory(root)) {
      throw new Refusal(
          call.folder().orElse(".")
              + ": "
              + (Files.exists(root) ? "not a folder" : "no such folder"));
    }
    List<Hit> hits = Searches.once(root, call.query(), call.limit(), settings().fileLanguages());
    if (hits.stream().anyMatch(Hit::isNear)) {
      streams.complain("nothing matches well as typed, so near matches are listed too");
    }
    boolean isTerminal = streams.outIsTerminal();
    boolean colours = streams.usesColour(environment);
    var out = new BufferedOutputStream(streams.out());
    for (Hit hit : hits) {
      String place = ":" + (hit.line() + 1) + ":" + (hit.column() + 1) + ":";
      String name = Cells.printable(hit.name());
      String line =
          colours
              ? PATH_COLOUR + name + NO_COLOUR + place + marked(hit)
              : isTerminal
                  ? name + place + Cells.printableLines(hit.text())
                  : hit.name() + place + hit.text();
      out.write(Utf8.encode(line + "\n"));
    }
    out.flush();
    return hits.isEmpty() ? Main.FAILED : Main.DONE;
  }

  private static String marked(Hit hit) {
    String text = hit.text();
    var out = new StringBuilder();
    boolean wasMarked = false;
    for (int i = 0, end; i < text.length(); i = end) {
      end = Graphemes.next(text, i);
      boolean isMarked = hit.match().marked().get(i);
      out.append(isMarked == wasMarked ? "" : isMarked ? MATCH_COLOUR : NO_COLOUR)
          .append(Cells.printableLines(text.substring(i, end)));
      wasMarked = isMarked;
    }
    return out + NO_COLOUR;
  }

  /** Also takes a pipe, such as the shell's {@code <(...)}. */
  private String read(String script) {
    try {
      return TextFiles.decode(Files.readAllBytes(environment.resolve(script))).text().toString();
    } catch (IOException e) {
      throw new Refusal(script + ": " + Failures.cause(e));
    }
  }

  private String saved(String name) {
    Library library = TransformCommands.library(environment);
    return library
        .find(name)
        .orElseThrow(
            () ->
                new Refusal(
                    name
                        + ": no such transform. There are "
                        + library.list().stream()
                            .map(Library.Entry::name)
                            .collect(Collectors.joining(", "))
                        + "."))
        .source();
  }
}
