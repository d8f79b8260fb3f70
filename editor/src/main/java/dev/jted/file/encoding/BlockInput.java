package dev.jted.file.encoding;

import java.io.IOException;
import java.io.InputStream;

/** A filter that only has to say how it reads a block. */
abstract class BlockInput extends InputStream {
  final InputStream source;

  BlockInput(InputStream source) {
    this.source = source;
  }

  @Override
  public abstract int read(byte[] out, int at, int wanted) throws IOException;

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int available() throws IOException {
    return source.available();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
