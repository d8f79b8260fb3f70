package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.system.Environment;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How a command line ended. The output is bytes, written as Latin-1. */
record Call(int status, String out, String err) {
  /** Runs it in this process. The home folder is {@code .home} in the working folder. */
  static Call in(Path folder, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            new Environment(folder, Map.of("HOME", folder.resolve(".home").toString())),
            new Streams(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8)));
    return new Call(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }
}
