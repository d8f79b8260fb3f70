package dev.jted.terminal;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;

/**
 * Reads a device that another program may need for a while. Only closing a channel ends a read that
 * is blocked, so a pause closes the device, and its end opens it again.
 */
final class PausableInput {
  private final String device;
  private FileInputStream in;
  private boolean isPaused;
  private boolean isClosed;

  PausableInput(String device) throws FileNotFoundException {
    this.device = device;
    this.in = new FileInputStream(device);
  }

  /** Blocks through any pause. Gives -1 at the end. */
  int read(byte[] buffer) throws IOException {
    while (awaitOpen()) {
      try {
        return current().getChannel().read(ByteBuffer.wrap(buffer));
      } catch (ClosedChannelException _) {
        // Paused or closed: the loop tells which.
      }
    }
    return -1;
  }

  synchronized void pause() throws IOException {
    isPaused = true;
    in.close();
  }

  /** Drops what has come meanwhile. If the device has gone, reading ends. */
  synchronized void resume() throws IOException {
    try {
      in = new FileInputStream(device);
      var _ = in.read(new byte[in.available()]);
    } catch (IOException e) {
      isClosed = true;
      throw e;
    } finally {
      isPaused = false;
      notifyAll();
    }
  }

  synchronized void close() throws IOException {
    isClosed = true;
    notifyAll();
    in.close();
  }

  private synchronized FileInputStream current() {
    return in;
  }

  private synchronized boolean awaitOpen() throws InterruptedIOException {
    try {
      while (isPaused && !isClosed) {
        wait();
      }
      return !isClosed;
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }
}
