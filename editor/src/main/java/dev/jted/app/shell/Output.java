package dev.jted.app.shell;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * Standard output, in large writes. {@link #flush} offers what has been written, and it goes out at
 * once only if someone may be waiting for it: a terminal, or a pipe while our own input has run
 * dry. {@link #close} sends it in any case, and leaves the stream open for the next file.
 */
final class Output extends OutputStream {
  private static final int BLOCK = 64 * 1024;

  /** Ends the whole run, where a failure of one file would not. */
  static final class Broken extends RuntimeException {
    Broken(IOException cause) {
      super(cause);
    }
  }

  private final OutputStream out;
  private final boolean terminal;
  private final byte[] block = new byte[BLOCK];
  private int size;
  private volatile boolean inputIsDry;

  Output(OutputStream out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Standard input, such that no result is held back while it waits. It is never closed. */
  InputStream flushingBeforeWaits(InputStream standardInput) {
    return new FilterInputStream(standardInput) {
      @Override
      public int read(byte[] bytes, int at, int wanted) throws IOException {
        inputIsDry = in.available() == 0;
        Output.this.flush();
        try {
          return in.read(bytes, at, wanted);
        } finally {
          inputIsDry = false;
        }
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int from, int length) {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, BLOCK - size);
      System.arraycopy(bytes, from + done, block, size, count);
      size += count;
      done += count;
      if (size == BLOCK) {
        send();
      }
    }
  }

  @Override
  public void flush() {
    if (terminal || inputIsDry) {
      send();
    }
  }

  @Override
  public void close() {
    send();
  }

  private synchronized void send() {
    int count = size;
    size = 0;
    try {
      if (count > 0) {
        out.write(block, 0, count);
        out.flush();
      }
      if (out instanceof PrintStream silent && silent.checkError()) {
        throw new IOException("Broken pipe");
      }
    } catch (IOException e) {
      throw new Broken(e);
    }
  }
}
