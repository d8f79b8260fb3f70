package dev.jted.app.standby;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.PathText;
import dev.jted.system.Environment;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** A launcher that has called, and all that a JVM started in its place would have had. */
public final class Launcher implements AutoCloseable {
  private static final Charset NATIVE = Charset.forName(System.getProperty("sun.jnu.encoding"));

  /** How long the program before us in a pipeline gets to finish. */
  private static final int PIPE_MILLIS = 20;

  private final LinuxProcess process;
  private final List<String> arguments;
  private final List<byte[]> variables;
  private final Environment environment;
  private final StandardStreams streams;

  Launcher(LinuxProcess process, int argumentCount) throws IOException {
    this.process = process;
    List<byte[]> words = process.entries("cmdline");
    arguments =
        words.subList(words.size() - argumentCount, words.size()).stream()
            .map(word -> new String(word, NATIVE))
            .toList();
    variables = process.entries("environ");
    environment = environment(process, variables);
    streams = StandardStreams.of(process);
  }

  private static Environment environment(LinuxProcess process, List<byte[]> entries)
      throws IOException {
    Path folder =
        PathText.require(Path.of("/"), Files.readSymbolicLink(process.file("cwd")).toString());
    if (!Files.isDirectory(folder) || !Files.isSameFile(folder, process.file("cwd"))) {
      throw new Refusal("its working folder has no usable name");
    }
    var variables = new HashMap<String, String>();
    for (byte[] entry : entries) {
      String[] parts = new String(entry, NATIVE).split("=", 2);
      if (parts.length == 2) {
        variables.put(parts[0], parts[1]);
      }
    }
    return new Environment(folder, variables);
  }

  public List<String> arguments() {
    return arguments;
  }

  public Environment environment() {
    return environment;
  }

  /** Whether it is the foreground job of a terminal that we can open. */
  public boolean hasTerminal() throws IOException {
    return process.isInForeground() && process.terminal().isPresent();
  }

  /** A limit to the bytes on standard input, if one is known. */
  public Optional<Long> inputSize() throws IOException {
    Path input = process.file("fd/" + StandardStreams.FIRST);
    String target = Files.readSymbolicLink(input).toString();
    if (Files.isRegularFile(input) || target.equals("/dev/null")) {
      return Optional.of(Files.size(input));
    }
    return target.startsWith("pipe:") && streams.inputEndsWithin(PIPE_MILLIS)
        ? Optional.of((long) Libc.PIPE_BYTES)
        : Optional.empty();
  }

  LinuxProcess process() {
    return process;
  }

  /** Takes on its folder, umask and variables. */
  void adoptSurroundings() throws IOException {
    int folder = Libc.open(process.file("cwd"), Libc.READ_ONLY);
    try {
      Libc.require("fchdir", folder);
    } finally {
      Libc.close(folder);
    }
    Libc.call("umask", Integer.parseInt(process.field("status", "Umask"), 8));
    ProcessVariables.replace(variables);
  }

  void adoptStreams() throws IOException {
    streams.adopt();
  }

  @Override
  public void close() {
    streams.close();
  }
}
