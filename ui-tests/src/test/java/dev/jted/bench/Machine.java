package dev.jted.bench;

import static dev.jted.bench.Failure.check;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The hardware and the programs that the figures come from. */
final class Machine {
  private record Tool(String name, String command, String debianPackage) {}

  private static final List<Tool> PEERS =
      List.of(
          new Tool("Vim", "vim", "vim"),
          new Tool("Neovim", "nvim", "neovim"),
          new Tool("micro", "micro", "micro"),
          new Tool("ripgrep", "rg", "ripgrep"),
          new Tool("fzf", "fzf", "fzf"),
          new Tool("Node", "node", "nodejs"));
  private static final Tool TIME = new Tool("GNU time", "time", "time");
  private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");

  private Machine() {}

  static void checkTools() {
    check(Files.exists(Path.of("/proc/self/status")), "the benchmarks need Linux.");
    List<String> missing =
        Stream.concat(PEERS.stream(), Stream.of(TIME))
            .filter(tool -> !isOnPath(tool.command))
            .map(Tool::debianPackage)
            .toList();
    check(
        missing.isEmpty(),
        "some programs are missing. On Debian: apt-get install " + String.join(" ", missing));
  }

  static void checkInstalled(String command) {
    checkInstalled(command, command);
  }

  static void checkInstalled(String command, String debianPackage) {
    check(isOnPath(command), command + " is missing. On Debian: apt-get install " + debianPackage);
  }

  /** Those that fetch and unpack the real files of {@link Corpus}. */
  static void checkFetchingTools() {
    for (String command : List.of("node", "npm", "apt-get", "unzip")) {
      check(isOnPath(command), "fetching the real files needs " + command + ", which is missing.");
    }
  }

  static String describe() throws IOException {
    var versions = new ArrayList<>(List.of("Java " + Runtime.version()));
    for (Tool peer : PEERS) {
      Matcher version =
          VERSION.matcher(Batch.output(new ProcessBuilder(peer.command, "--version")));
      versions.add(peer.name + (version.find() ? " " + version.group() : ""));
    }
    long kibibytes = Long.parseLong(field("/proc/meminfo", "MemTotal").replace(" kB", ""));
    return "%d cores (%s), %s of memory, Linux %s; %s."
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            field("/proc/cpuinfo", "model name"),
            Unit.MEGABYTES.format(Unit.megabytes(kibibytes)),
            System.getProperty("os.version"),
            String.join(", ", versions));
  }

  private static String field(String file, String name) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown");
  }

  private static boolean isOnPath(String command) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
  }
}
