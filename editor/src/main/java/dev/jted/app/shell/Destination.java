package dev.jted.app.shell;

import dev.jted.scripting.ScriptException;
import java.io.IOException;
import java.util.Optional;

/** What becomes of an input's transformed text. */
sealed interface Destination permits Printing, Rewriting, Diffing {
  void receive(TransformInput input, TransformPass pass) throws IOException, ScriptException;

  /** What to tell a terminal at the end, where the output does not speak for itself. */
  default Optional<String> summary() {
    return Optional.empty();
  }
}
