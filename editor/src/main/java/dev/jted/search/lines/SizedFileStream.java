package dev.jted.search.lines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/**
 * Reads a small file with three system calls, where the JDK's streams make five. Those are most of
 * what a search of a large project costs.
 */
final class SizedFileStream extends InputStream {
  private static final Set<OpenOption> READ = Set.of(StandardOpenOption.READ);

  private final FileChannel channel;
  private long expected;
  private boolean ended;

  /** A wrong size, as of a file that has changed since, costs one more call and nothing else. */
  SizedFileStream(Path file, long size) throws IOException {
    channel = FileChannel.open(file, READ);
    expected = size;
  }

  @Override
  public int read(byte[] bytes, int at, int wanted) throws IOException {
    int count = ended ? -1 : channel.read(ByteBuffer.wrap(bytes, at, wanted));
    expected -= count;
    // A short read alone proves nothing: some file systems give a file in pieces.
    ended = count < 0 || (count < wanted && expected == 0);
    return count;
  }

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
