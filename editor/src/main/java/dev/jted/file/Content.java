package dev.jted.file;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file to be written. Asked for once, while the old file is still whole. */
@FunctionalInterface
public interface Content {
  void writeTo(OutputStream out) throws IOException;
}
