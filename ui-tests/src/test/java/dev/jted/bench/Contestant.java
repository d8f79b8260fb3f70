package dev.jted.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An editor, and the keys that get it ready to type in each place. */
record Contestant(String name, String command, Dialect keys) {
  /** What every editor knows a C file as. */
  static final String FILE = "work.c";

  static final String CTRL_END = "\033[1;5F";

  record Dialect(List<String> atTop, List<String> inFourPanes, List<String> atEnd) {}

  private static final Dialect VI =
      new Dialect(
          List.of("i"), List.of(":vsplit | split | wincmd l | split\r", "i"), List.of("G", "o"));

  /** As installed. A checkout's own launcher first looks through the sources for changes. */
  static final Contestant JTED =
      new Contestant(
          Figure.JTED,
          Workloads.setting("JTED_BENCH_LAUNCHER")
              .orElse(Bench.ROOT.resolve("editor/target/dist/jted/bin/jted"))
              .toString(),
          new Dialect(List.of(), List.of("\0334"), List.of(CTRL_END)));

  static final Contestant VIM = new Contestant("Vim", "vim", VI);
  static final Contestant NEOVIM = new Contestant("Neovim", "nvim", VI);
  static final Contestant MICRO =
      new Contestant(
          "micro",
          "micro",
          new Dialect(
              List.of(),
              List.of(micro("vsplit"), micro("hsplit"), "\027", micro("hsplit")),
              List.of(CTRL_END)));

  /** An earlier jted, whose cold start is the one to match. */
  static Optional<Contestant> baseline() {
    return Workloads.setting("JTED_BENCH_BASELINE")
        .map(launcher -> new Contestant("the baseline", launcher.toString(), JTED.keys));
  }

  /** What every editor knows a file as. */
  static String nameOf(Path file) {
    String name = file.getFileName().toString();
    return "work" + name.substring(name.lastIndexOf('.'));
  }

  private static String micro(String command) {
    return "\005" + command + " " + FILE + "\r";
  }
}
