package dev.jted.app.shell;

import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Cells;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Sends each result to standard output: in its input's format, or readably to a terminal. */
final class Printing implements Destination {
  private final Output output;

  /** The format of an earlier input whose last line had no end, and must not run into the next. */
  private @Nullable Format unended;

  Printing(Output output) {
    this.output = output;
  }

  @Override
  public void receive(TransformInput input, TransformPass pass)
      throws IOException, ScriptException {
    try (Decoded text = pass.open()) {
      endLastLine();
      Format format = output.isTerminal() ? Format.DEFAULT : pass.target(text);
      try (OutputStream encoder = Codec.encoder(output, format)) {
        pass.run(text, (_, after) -> print(after, encoder, format));
      }
    }
  }

  private void print(String lines, OutputStream encoder, Format format) throws IOException {
    if (lines.isEmpty()) {
      return;
    }
    encoder.write(Utf8.encode(output.isTerminal() ? Cells.printableLines(lines) : lines));
    unended = lines.endsWith("\n") ? null : format;
    encoder.flush();
  }

  private void endLastLine() throws IOException {
    if (unended != null) {
      Format unmarked = unended.with(new Encoding(unended.encoding().charset(), false));
      try (OutputStream encoder = Codec.encoder(output, unmarked)) {
        encoder.write(Utf8.encode(unmarked.lineEnd().inText()));
      }
      unended = null;
    }
  }
}
