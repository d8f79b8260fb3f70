package dev.jted.file.save;

import dev.jted.file.disk.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The owner's permission to write a file, from when it is added until it is closed. */
record WriteBit(Path file, Object before) implements Closeable {
  static final String ATTRIBUTE = Disk.IS_UNIX ? "unix:mode" : "dos:readonly";
  private static final int OWNER_WRITES = 0200;

  static WriteBit add(Path file) throws IOException {
    Object before = Files.getAttribute(file, ATTRIBUTE);
    Files.setAttribute(
        file, ATTRIBUTE, before instanceof Integer mode ? mode | OWNER_WRITES : false);
    return new WriteBit(file, before);
  }

  @Override
  public void close() throws IOException {
    Files.setAttribute(file, ATTRIBUTE, before);
  }
}
