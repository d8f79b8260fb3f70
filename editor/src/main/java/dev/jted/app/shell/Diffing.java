package dev.jted.app.shell;

import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Cells;
import java.io.IOException;
import java.nio.file.Path;

/** Prints each result as a unified diff, and nothing of a file that fails. */
record Diffing(Output output, Report report, Path workingFolder, boolean colour)
    implements Destination {
  @Override
  public void receive(TransformInput input, TransformPass pass)
      throws IOException, ScriptException {
    try (Decoded text = pass.open();
        var patch = new Patch(PatchHeader.of(input, workingFolder), colour)) {
      boolean readable = output.isTerminal();
      var lines =
          readable
              ? new RawLines(Format.DEFAULT, Format.DEFAULT, patch)
              : new RawLines(text.format(), pass.target(text), patch);
      TransformPass.Sink shown =
          (before, after) ->
              lines.accept(Cells.printableLines(before), Cells.printableLines(after));
      if (pass.run(text, readable ? shown : lines) || pass.converts()) {
        lines.finish();
        report.clearProgress();
        try (output) {
          patch.finish(output);
        }
      }
    }
  }
}
