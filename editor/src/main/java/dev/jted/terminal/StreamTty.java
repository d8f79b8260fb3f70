package dev.jted.terminal;

import dev.jted.terminal.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Two streams that play a device of a fixed size, with no modes to set. */
class StreamTty implements Tty {
  private static final long SHORTEST_NAP_NANOS = 20_000;
  private static final long LONGEST_NAP_NANOS = 4_000_000;

  private final InputStream in;
  private final OutputStream out;
  private final Input.Resized size;

  StreamTty(InputStream in, OutputStream out, Input.Resized size) {
    this.in = in;
    this.out = out;
    this.size = size;
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    return in.read(buffer);
  }

  /**
   * Streams have no timed read, so this polls, which happens only inside a sequence or a burst. It
   * looks once more after the time is up, so a pause of our own is not taken for a silence.
   */
  @Override
  public boolean await(int millis) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    for (long nap = SHORTEST_NAP_NANOS; ; nap = Math.min(2 * nap, LONGEST_NAP_NANOS)) {
      long left = deadline - System.nanoTime();
      if (in.available() > 0) {
        return true;
      }
      if (left <= 0) {
        return false;
      }
      LockSupport.parkNanos(Math.min(nap, left));
    }
  }

  @Override
  public OutputStream output() {
    return out;
  }

  @Override
  public Input.Resized enterRawMode() throws IOException {
    return size;
  }

  @Override
  public void restore() throws IOException {}

  @Override
  public Input.Resized size() throws IOException {
    return size;
  }
}
