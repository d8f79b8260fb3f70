package dev.jted.file.disk;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file to be written. Asked for once, while the old file is still whole. */
@FunctionalInterface
public interface ByteSource {
  void writeTo(OutputStream out) throws IOException;
}
