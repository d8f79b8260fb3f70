package dev.jted.app;

import dev.jted.system.Environment;
import dev.jted.text.Cells;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Standard input, output and error, and what is at their other ends. */
record Streams(InputStream in, OutputStream out, PrintStream err) {
  private static final int TYPE_BITS = 0170000;
  private static final int CHARACTER_DEVICE = 0020000;

  /** What a descriptor leads to. */
  private enum End {
    TERMINAL,
    NOTHING,
    DATA
  }

  static Streams ofProcess() {
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new StandardError());
  }

  /** Whether a pipe or a file feeds standard input. */
  boolean hasInput() {
    return in instanceof FileInputStream && end(0) == End.DATA;
  }

  boolean outIsTerminal() {
    return out instanceof FileOutputStream && end(1) == End.TERMINAL;
  }

  boolean errIsTerminal() {
    return out instanceof FileOutputStream && end(2) == End.TERMINAL;
  }

  /** To be called when the editor has the screen, which nothing else may then write on. */
  void keepJvmOffScreen(String device) {
    if (err instanceof StandardError standard && errIsTerminal()) {
      standard.keepJvmOffTerminal(new File(device));
    }
  }

  boolean usesColour(Environment environment) {
    return outIsTerminal()
        && !environment.has("NO_COLOR")
        && !"dumb".equals(environment.variables().get("TERM"));
  }

  /** Writes one line to standard error, with no control codes in it. */
  void complain(String message) {
    err.println(Cells.printable(message.replace('\n', ' ')));
  }

  /**
   * Asks the file system: Java's own test knows only whether input and output are both terminals.
   */
  private static End end(int descriptor) {
    Path path = Path.of("/dev/fd/" + descriptor);
    try {
      if (((Integer) Files.getAttribute(path, "unix:mode") & TYPE_BITS) != CHARACTER_DEVICE) {
        return End.DATA;
      }
      return Files.getAttribute(path, "unix:rdev")
              .equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"))
          ? End.NOTHING
          : End.TERMINAL;
    } catch (IOException | UnsupportedOperationException noDescriptorFolder) {
      boolean hasConsole =
          Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent();
      return hasConsole ? End.TERMINAL : descriptor == 0 ? End.NOTHING : End.DATA;
    }
  }
}
