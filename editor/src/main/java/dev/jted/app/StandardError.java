package dev.jted.app;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Standard error, which can be taken away from the JVM. That answers SIGQUIT with a thread dump
 * there, and the only switch for it would also hide why a JVM cannot start.
 */
final class StandardError extends PrintStream {
  StandardError() {
    super(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
  }

  /** Goes on writing to the terminal, but not by descriptor 2, which then leads nowhere. */
  synchronized void keepJvmOffTerminal(File terminal) {
    try {
      if (terminal.exists()) {
        OutputStream descriptor = out;
        out = new FileOutputStream(terminal);
        descriptor.close(); // Java puts the null device in place of a standard descriptor.
      }
    } catch (IOException _) {
      // Then a dump shows until the screen is next drawn whole.
    }
  }
}
