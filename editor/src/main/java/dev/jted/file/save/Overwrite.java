package dev.jted.file.save;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes over a file where it lies, which keeps its links, its owner and all its attributes. */
final class Overwrite {
  private final Path file;

  /** How many bytes at the start of the file may no longer be the old ones. */
  private long touched;

  Overwrite(Path file) {
    this.file = file;
  }

  /** The old blocks are kept until the end, so that putting them back needs no free space. */
  void with(Path source) throws IOException {
    try (FileChannel out = FileChannel.open(file, WRITE)) {
      long size = Files.size(source);
      copy(source, out, size);
      out.force(true);
      touched = Long.MAX_VALUE;
      out.truncate(size).force(true);
    }
  }

  /** Takes back a failed {@link #with}. The thread's being interrupted does not stop it. */
  void undo(Path backup) throws IOException {
    if (touched == 0) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try (FileChannel out = FileChannel.open(file, WRITE)) {
      long size = Files.size(backup);
      copy(backup, out.truncate(size), Math.min(size, touched));
      out.force(true);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void copy(Path source, FileChannel out, long size) throws IOException {
    var chunk = new byte[128 * 1024];
    try (InputStream in = Files.newInputStream(source)) {
      for (long done = 0; done < size; ) {
        int count = in.readNBytes(chunk, 0, (int) Math.min(chunk.length, size - done));
        if (count == 0) {
          throw new EOFException("its copy was cut short");
        }
        var rest = ByteBuffer.wrap(chunk, 0, count);
        try {
          while (rest.hasRemaining()) {
            out.write(rest);
          }
        } finally {
          done += rest.position();
          touched = Math.max(touched, done);
        }
      }
    }
  }
}
