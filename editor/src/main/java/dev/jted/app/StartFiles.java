package dev.jted.app;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.system.Environment;
import dev.jted.system.Located;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.ui.Editor;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Opens what the command line names. */
final class StartFiles {
  private final Workspace workspace;
  private final Environment environment;
  private final List<Buffer> buffers = new ArrayList<>();
  private final Map<Buffer, Position> places = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private Optional<Path> folder = Optional.empty();

  StartFiles(Workspace workspace) {
    this.workspace = workspace;
    this.environment = workspace.environment();
  }

  /** Whether standard input is to be read: when asked for, or piped with no file that exists. */
  static boolean readsInput(
      List<Invocation.Target> targets, boolean isPiped, Environment environment) {
    boolean anyExists = false;
    for (Invocation.Target target : targets) {
      if (target.name().equals("-")) {
        return true;
      }
      anyExists |=
          isPiped && Files.exists(locate(target, environment).path(), LinkOption.NOFOLLOW_LINKS);
    }
    return isPiped && !anyExists;
  }

  void open(List<Invocation.Target> targets, Optional<Contents> input) {
    Optional<Buffer> piped =
        input.map(contents -> workspace.create(contents.text(), contents.format()));
    piped.ifPresent(buffer -> workspace.guessLanguage(buffer, ""));
    input.flatMap(Contents::doubt).ifPresent(doubt -> doubts.add("stdin: " + doubt.words()));
    boolean mayName = piped.isPresent();
    for (Invocation.Target target : targets) {
      Located located = locate(target, environment);
      if (target.name().equals("-")) {
        note(piped.orElseThrow(), target.place());
      } else if (mayName && !Files.exists(located.path())) {
        mayName = false;
        workspace.guessLanguage(piped.orElseThrow(), String.valueOf(located.path().getFileName()));
        note(piped.orElseThrow(), located.place());
      } else if (Files.isDirectory(located.path())) {
        folder = Optional.of(located.path());
        workspace.workIn(located.path());
      } else {
        openFile(located);
      }
    }
    if (!buffers.isEmpty() && !buffers.getFirst().isClosed()) {
      workspace.show(buffers.getFirst());
    }
  }

  /** A start that names no file carries the project's session on. */
  void joinSession(List<Invocation.Target> targets) {
    if (targets.isEmpty() || (targets.size() == 1 && folder.isPresent())) {
      workspace.session().resume();
    } else {
      workspace.session().offer();
    }
  }

  void complain(Streams streams) {
    failures.forEach(streams::complain);
  }

  /** A line for each text whose encoding was a close call. */
  List<String> doubts() {
    return doubts;
  }

  boolean hasFailed() {
    return !failures.isEmpty();
  }

  boolean hasFailedWholly() {
    return !failures.isEmpty() && buffers.isEmpty() && folder.isEmpty();
  }

  /** What has to wait for the screen: the browser, and places in files that are still loading. */
  void finish(Wiring wiring) {
    Editor editor = wiring.editor();
    if (!failures.isEmpty()) {
      editor.ui().notices().error("Cannot open " + String.join("; ", failures) + ".");
    }
    if (!doubts.isEmpty()) {
      editor.ui().notices().info(String.join("; ", doubts) + ". " + Workspace.REOPEN_HINT);
    }
    places.forEach((buffer, place) -> moveTo(editor.ui().awaitLoaded(buffer), place));
    folder.ifPresent(wiring.browser()::show);
  }

  static Located locate(Invocation.Target target, Environment environment) {
    Located named = Located.of(target.name(), environment);
    return named.place().isPresent() ? named : new Located(named.path(), target.place());
  }

  private void openFile(Located located) {
    try {
      note(workspace.open(located.path()), located.place());
    } catch (Refusal refusal) {
      failures.add(
          environment.display(located.path())
              + ": "
              + Failures.cause(Objects.requireNonNullElse(refusal.getCause(), refusal)));
    }
  }

  private void note(Buffer buffer, Optional<Position> place) {
    buffers.add(buffer);
    buffer.doubt().ifPresent(doubts::add);
    if (place.isPresent() && buffer.isLoading()) {
      places.put(buffer, place.get());
    } else if (place.isPresent()) {
      moveTo(buffer, place.get());
    }
  }

  private void moveTo(Buffer buffer, Position place) {
    workspace.viewOf(buffer).jump(Selection.at(place.in(buffer.text())));
  }
}
