package dev.jted.ui.files;

import dev.jted.file.Stamp;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One save, and what follows if it succeeds.
 *
 * @param agreed a version of the file that the user has been asked about, and wants overwritten
 */
record SaveRequest(
    Buffer buffer,
    Path path,
    Format format,
    Runnable then,
    Optional<Stamp> agreed,
    Optional<Sudo> sudo) {
  SaveRequest(Buffer buffer, Path path, Format format, Runnable then) {
    this(buffer, path, format, then, Optional.empty(), Optional.empty());
  }

  boolean isForOwnFile() {
    return buffer.path().equals(Optional.of(path));
  }

  /** The only version of the file that may be overwritten. */
  Stamp expected() {
    return agreed.orElse(isForOwnFile() ? buffer.saved().stamp() : Stamp.MISSING);
  }

  SaveRequest through(Sudo program) {
    return new SaveRequest(buffer, path, format, then, agreed, Optional.of(program));
  }

  SaveRequest in(Encoding encoding) {
    return new SaveRequest(buffer, path, format.with(encoding), then, agreed, Optional.empty());
  }

  SaveRequest over(Stamp version) {
    return new SaveRequest(buffer, path, format, then, Optional.of(version), sudo);
  }

  SaveRequest followedBy(Runnable next) {
    return new SaveRequest(buffer, path, format, next, agreed, sudo);
  }
}
