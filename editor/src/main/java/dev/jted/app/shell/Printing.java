package dev.jted.app.shell;

import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Cells;
import dev.jted.text.Utf8;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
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
      try (var encoder =
          new LateEncoder(() -> output.isTerminal() ? Format.DEFAULT : pass.printedFormat(text))) {
        pass.run(text, (_, after) -> encoder.print(after));
      }
    }
  }

  /** Chooses its format at the first text, as only then is it known what kind of result that is. */
  private final class LateEncoder implements Closeable {
    private final Supplier<Format> choice;
    private Format format = Format.DEFAULT;
    private @Nullable OutputStream encoder;

    LateEncoder(Supplier<Format> choice) {
      this.choice = choice;
    }

    void print(String lines) throws IOException {
      if (!lines.isEmpty()) {
        OutputStream out = encoder();
        out.write(Utf8.encode(output.isTerminal() ? Cells.printableLines(lines) : lines));
        unended = lines.endsWith("\n") ? null : format;
        out.flush();
      }
    }

    @Override
    public void close() throws IOException {
      encoder().close();
    }

    private OutputStream encoder() {
      if (encoder == null) {
        format = choice.get();
        encoder = Codec.encoder(output, format);
      }
      return encoder;
    }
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
