package dev.jted.app;

import dev.jted.app.shell.ShellTransform;
import dev.jted.text.Position;
import java.util.List;
import java.util.Optional;

/** What the command line asks for. */
sealed interface Invocation {
  /** A call that needs no screen. */
  sealed interface Errand extends Invocation {}

  record Help() implements Errand {}

  record Version() implements Errand {}

  /** Each target is a path with an optional place, {@code +LINE}, a folder or {@code -}. */
  record Edit(List<Target> targets, boolean printsBuffer) implements Invocation {}

  /** The script is the argument of {@code flag}: -e, -f or -t. */
  record Reshape(String flag, String script, ShellTransform.Mode mode, List<String> paths)
      implements Errand {}

  record Run(String script, List<String> files) implements Errand {}

  record Search(String query, int limit, Optional<String> folder) implements Errand {}

  /** A run whose only use is to show the JVM what its start-up cache should hold. */
  record Train(boolean withScripts) implements Errand {}

  /** A name as it was given, and the place from a {@code +LINE} beside it. */
  record Target(String name, Optional<Position> place) {}
}
