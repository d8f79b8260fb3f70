package dev.jted.app.shell;

import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Format;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a text's lines, before and after, into the lines that a patch speaks of: bytes up to each
 * LF byte. They are not the same lines in UTF-16, after a byte-order mark or with CR line ends, so
 * both sides are encoded and handed on wherever they are in step again. Bytes are kept as Latin-1.
 */
final class RawLines implements TransformPass.Sink {
  private final Side old = new Side();
  private final Side fresh = new Side();
  private final OutputStream oldEncoder;
  private final OutputStream freshEncoder;
  private final Patch patch;

  RawLines(Format oldFormat, Format freshFormat, Patch patch) {
    this.oldEncoder = Codec.encoder(old, oldFormat);
    this.freshEncoder = Codec.encoder(fresh, freshFormat);
    this.patch = patch;
  }

  @Override
  public void accept(String before, String after) throws IOException {
    oldEncoder.write(Utf8.encode(before));
    oldEncoder.flush();
    freshEncoder.write(Utf8.encode(after));
    freshEncoder.flush();
    if (!old.lines.isEmpty() && old.unended.compareTo(fresh.unended) == 0) {
      handOn();
    }
  }

  void finish() throws IOException {
    oldEncoder.close();
    freshEncoder.close();
    handOn();
  }

  private void handOn() throws IOException {
    patch.add(old.lines, fresh.lines);
    old.lines.clear();
    fresh.lines.clear();
  }

  private static final class Side extends OutputStream {
    final List<String> lines = new ArrayList<>();
    final StringBuilder unended = new StringBuilder();

    @Override
    public void write(int octet) {
      unended.append((char) (octet & 0xFF));
      if (octet == '\n') {
        endLine();
      }
    }

    @Override
    public void close() {
      if (!unended.isEmpty()) {
        endLine();
      }
    }

    private void endLine() {
      lines.add(unended.toString());
      unended.setLength(0);
    }
  }
}
