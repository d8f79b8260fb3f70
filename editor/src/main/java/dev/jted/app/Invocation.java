package dev.jted.app;

import dev.jted.app.shell.ShellTransform;
import dev.jted.text.Position;
import java.util.List;
import java.util.Optional;

/** What the command line asks for. */
sealed interface Invocation {
  /** A call that needs no screen. */
  sealed interface Headless extends Invocation {}

  record Help() implements Headless {}

  record Version() implements Headless {}

  /** Each target is a path with an optional place, {@code +LINE}, a folder or {@code -}. */
  record EditFiles(List<Target> targets, boolean printsBuffer) implements Invocation {}

  /** The script is the argument of {@code flag}: -e, -f or -t. */
  record Reshape(String flag, String script, ShellTransform.Mode mode, List<String> paths)
      implements Headless {}

  /** Takes back the last {@code -i} run from the working folder. */
  record UndoRewrite() implements Headless {}

  record Run(String script, List<String> files) implements Headless {}

  record Search(String query, int limit, Optional<String> folder) implements Headless {}

  /** A run whose only use is to show the JVM what its start-up cache should hold. */
  record Train(boolean withScripts) implements Headless {}

  /** A name as it was given, and the place from a {@code +LINE} beside it. */
  record Target(String name, Optional<Position> place) {}
}
