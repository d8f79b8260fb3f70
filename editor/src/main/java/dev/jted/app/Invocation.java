package dev.jted.app;

import dev.jted.app.shell.Recoding;
import dev.jted.app.shell.ShellTransform;
import dev.jted.project.Glob;
import dev.jted.text.Position;
import java.util.List;
import java.util.Optional;

/** What the command line asks for. */
sealed interface Invocation {
  /** A call that needs no screen. */
  sealed interface Headless extends Invocation {}

  record Help() implements Headless {}

  record Version() implements Headless {}

  record Diagnose() implements Headless {}

  /** Each target is a path with an optional place, {@code +LINE}, a folder or {@code -}. */
  record EditFiles(List<Target> targets, boolean printsBuffer) implements Invocation {}

  record Reshape(
      List<ScriptArgument> steps,
      ScriptFlags flags,
      ShellTransform.Mode mode,
      List<String> paths,
      Glob glob,
      Recoding recoding)
      implements Headless {}

  /** One script of a transform, as the argument of -e, -f or -t. */
  record ScriptArgument(Flag flag, String argument) {}

  /** Takes back the last {@code -i} run from the working folder. */
  record UndoRewrite() implements Headless {}

  record Run(String script, List<String> files) implements Headless {}

  record Search(String query, int limit, Optional<String> folder) implements Headless {}

  /** A run whose only use is to show the JVM what its start-up cache should hold. */
  record Train(boolean withScripts) implements Headless {}

  /** A name as it was given, and the place from a {@code +LINE} beside it. */
  record Target(String name, Optional<Position> place) {}
}
