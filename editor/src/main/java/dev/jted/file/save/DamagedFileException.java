package dev.jted.file.save;

import dev.jted.failure.Failures;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The one failure of a save that leaves the file changed: writing in place failed, and so did
 * putting the old content back. That content is in {@link #backup}.
 */
public final class DamagedFileException extends IOException {
  private final Path backup;

  DamagedFileException(IOException failure, Path backup) {
    super(Failures.cause(failure) + ", and the old content could not be put back", failure);
    this.backup = backup;
  }

  public Path backup() {
    return backup;
  }
}
