package dev.jted.app.shell;

import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One text to transform. */
sealed interface TransformInput {
  String DASH = "-";

  /** For messages. */
  String name();

  /** In the given character set, or else in the one that it seems to be in. */
  Decoded open(@Nullable Charset charset) throws IOException;

  default boolean isSkipped() throws IOException {
    return false;
  }

  /**
   * A file.
   *
   * @param walked whether it was found in a folder; one that is named is taken even if it is binary
   */
  record File(String name, Path path, boolean walked) implements TransformInput {
    private static final int HEAD = 8192;

    @Override
    public Decoded open(@Nullable Charset charset) throws IOException {
      return TextFiles.stream(path, charset);
    }

    @Override
    public boolean isSkipped() throws IOException {
      if (!walked) {
        return false;
      }
      try (InputStream in = Files.newInputStream(path)) {
        byte[] head = in.readNBytes(HEAD);
        return Codec.isBinary(head, head.length);
      }
    }
  }

  /** A FIFO or a device, as from {@code <(command)}. It is read like standard input. */
  record NamedPipe(String name, Path path, Output output) implements TransformInput {
    @Override
    public Decoded open(@Nullable Charset charset) throws IOException {
      // Unlike a channel's stream, this one can tell whether a pipe is idle.
      var pipe = new FileInputStream(path.toFile());
      var closing =
          new FilterInputStream(output.flushingBeforeWaits(pipe)) {
            @Override
            public void close() throws IOException {
              pipe.close();
            }
          };
      return Codec.open(closing, charset);
    }
  }

  record Piped(InputStream in) implements TransformInput {
    @Override
    public String name() {
      return "stdin";
    }

    @Override
    public Decoded open(@Nullable Charset charset) throws IOException {
      return Codec.open(in, charset);
    }
  }
}
