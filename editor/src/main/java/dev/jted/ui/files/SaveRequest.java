package dev.jted.ui.files;

import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.Optional;

/** One save, and what follows if it succeeds. */
record SaveRequest(Buffer buffer, Path path, Format format, Runnable then, Optional<Sudo> sudo) {
  SaveRequest(Buffer buffer, Path path, Format format, Runnable then) {
    this(buffer, path, format, then, Optional.empty());
  }

  SaveRequest through(Sudo program) {
    return new SaveRequest(buffer, path, format, then, Optional.of(program));
  }

  SaveRequest in(Encoding encoding) {
    return new SaveRequest(buffer, path, format.with(encoding), then);
  }
}
