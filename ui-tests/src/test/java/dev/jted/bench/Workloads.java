package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Files and trees cut from the Linux source. Each is made when first asked for, and kept. */
record Workloads(Path folder, Scale scale) {
  private static final String LINUX = "linux-source-6.1";
  private static final Path ARCHIVE = Path.of("/usr/src", LINUX + ".tar.xz");
  private static final int MILLION = 1_000_000;
  private static final int HUGE_COPIES = 36;

  /** It holds the line that the searches are after, so a tenth of the tree keeps it. */
  private static final Path SOUGHT = Path.of("kernel/time/timer.c");

  interface Recipe {
    void make(Path path) throws IOException;
  }

  static Workloads at(Scale scale) {
    Path cache =
        setting("XDG_CACHE_HOME").orElse(Path.of(System.getProperty("user.home"), ".cache"));
    Path folder = setting("JTED_BENCH_DIR").orElse(cache.resolve("jted/bench"));
    for (Path above = folder; above != null; above = above.getParent()) {
      check(
          !Files.exists(above.resolve(".git")),
          above
              + " is a Git work tree, and would be searched whole. Set JTED_BENCH_DIR to a folder outside it.");
    }
    return new Workloads(folder, scale);
  }

  /** The path in an environment variable. */
  static Optional<Path> setting(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isEmpty())
        .map(value -> Path.of(value).toAbsolutePath().normalize());
  }

  static void delete(Path path) throws IOException {
    if (Files.exists(path, NOFOLLOW_LINKS)) {
      try (Stream<Path> walk = Files.walk(path)) {
        for (Path each : walk.toList().reversed()) {
          Files.delete(each);
        }
      }
    }
  }

  String describe() {
    return "Scale %s: the small file has %,d lines, the long file %,d and the huge file %,d."
        .formatted(scale, smallLines(), longLines(), HUGE_COPIES * longLines());
  }

  int smallLines() {
    return scale.of(10_000);
  }

  int longLines() {
    return scale.of(MILLION);
  }

  Path smallFile() throws IOException {
    return lines(smallLines());
  }

  Path longFile() throws IOException {
    return lines(longLines());
  }

  /** A gigabyte at full size. */
  Path hugeFile() throws IOException {
    return made("huge-" + scale + ".c", path -> repeat(longFile(), HUGE_COPIES, path));
  }

  Path wholeTree() throws IOException {
    return scale == Scale.ONE ? linux() : made("linux-" + scale, path -> resize(linux(), path));
  }

  Path fsTree() throws IOException {
    return made("fs-" + scale, path -> resize(linux().resolve("fs"), path));
  }

  private Path lines(int count) throws IOException {
    return made(
        "lines-" + count + ".c",
        count > MILLION
            ? path -> repeat(lines(MILLION), count / MILLION, path)
            : path -> join(count, path));
  }

  /**
   * The order is for micro, which loads a huge file far more slowly if its first lines are longer
   * than the average. Those of {@code kernel} are.
   */
  private void join(int count, Path path) throws IOException {
    var sources = new ArrayList<Path>();
    for (String part : List.of("mm", "kernel", "fs", "net")) {
      files(linux().resolve(part)).stream()
          .filter(file -> file.toString().endsWith(".c"))
          .forEach(sources::add);
    }
    int written = 0;
    try (Writer out = Files.newBufferedWriter(path, ISO_8859_1)) {
      for (int i = 0; written < count; i++) {
        List<String> lines = Files.readAllLines(sources.get(i), ISO_8859_1);
        for (String line : lines.subList(0, Math.min(lines.size(), count - written))) {
          out.append(line).append('\n');
          written++;
        }
      }
    }
  }

  private static void repeat(Path file, int times, Path path) throws IOException {
    try (OutputStream out = Files.newOutputStream(path)) {
      for (int i = 0; i < times; i++) {
        Files.copy(file, out);
      }
    }
  }

  /** Every tenth file, every file, or ten trees of hard links, which fit the disk cache. */
  private void resize(Path tree, Path path) throws IOException {
    List<Path> files = files(tree);
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      Path name = tree.relativize(file);
      if (scale == Scale.TEN) {
        for (int copy = 0; copy < 10; copy++) {
          Files.createLink(withFolders(path.resolve("copy" + copy).resolve(name)), file);
        }
      } else if (scale == Scale.ONE || i % 10 == 0 || name.equals(SOUGHT)) {
        Files.copy(file, withFolders(path.resolve(name)));
      }
    }
  }

  private Path linux() throws IOException {
    return made(
        LINUX,
        path -> {
          check(
              Files.exists(ARCHIVE),
              "the workloads are cut from "
                  + ARCHIVE
                  + ". Install Debian's \""
                  + LINUX
                  + "\" and \"xz-utils\" packages.");
          Files.createDirectory(path);
          Batch.output(
              new ProcessBuilder(
                  "tar", "-xf", ARCHIVE.toString(), "--strip-components=1", "-C", path.toString()));
          // Debian adds a rule that ignores everything.
          Path rules = path.resolve(".gitignore");
          Files.writeString(rules, Files.readString(rules).replace("\n/*\n", "\n"));
        });
  }

  /** Made under another name, so that an interrupted run leaves nothing that passes for whole. */
  Path made(String name, Recipe recipe) throws IOException {
    Path path = folder.resolve(name);
    if (!Files.exists(path)) {
      System.err.println("making " + path);
      Path part = withFolders(folder.resolve(name + ".part"));
      delete(part);
      recipe.make(part);
      Files.move(part, path);
    }
    return path;
  }

  private static Path withFolders(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return file;
  }

  private static List<Path> files(Path tree) throws IOException {
    try (Stream<Path> walk = Files.walk(tree)) {
      return walk.filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS)).sorted().toList();
    }
  }
}
