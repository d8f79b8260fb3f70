package dev.jted.app.shell;

import dev.jted.scripting.ScriptException;
import java.io.IOException;

/** What becomes of an input's transformed text. */
sealed interface Destination permits Printing, Rewriting, Diffing {
  void receive(TransformInput input, TransformPass pass) throws IOException, ScriptException;
}
