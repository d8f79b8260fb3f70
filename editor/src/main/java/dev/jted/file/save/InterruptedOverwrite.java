package dev.jted.file.save;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * What a process left when it was killed while it wrote over a file.
 *
 * @param backup the file's old content
 * @param scratch that process's scratch files, of which one has the new content
 */
public record InterruptedOverwrite(Path file, Path backup, List<Path> scratch) {
  private static final int CHUNK = 64 * 1024;

  /** Whether the file is the new content up to some place, and the old from there on. */
  public boolean explainsFile() throws IOException {
    for (Path fresh : scratch) {
      long place = Files.mismatch(file, fresh);
      if (place < 0 || isOldFrom(place)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOldFrom(long place) throws IOException {
    if (Files.size(file) != Math.max(place, Files.size(backup))) {
      return false;
    }
    try (InputStream now = Files.newInputStream(file);
        InputStream old = Files.newInputStream(backup)) {
      now.skipNBytes(place);
      old.skipNBytes(Math.min(place, Files.size(backup)));
      byte[] chunk;
      do {
        chunk = now.readNBytes(CHUNK);
        if (!Arrays.equals(chunk, old.readNBytes(CHUNK))) {
          return false;
        }
      } while (chunk.length > 0);
      return true;
    }
  }
}
