package dev.jted.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a row is measured with: the workloads, a scratch folder, and the figures so far. */
final class Trial implements AutoCloseable {
  static final String EMPTY_JVM = "an empty JVM";
  private static final String JDK = System.getProperty("java.home");

  private final Workloads workloads;
  private final int runs;
  private final boolean hasPeers;
  private final Path scratch;
  private final List<Figure> figures = new ArrayList<>();

  Trial(Workloads workloads, int runs, boolean hasPeers) throws IOException {
    this.workloads = workloads;
    this.runs = runs;
    this.hasPeers = hasPeers;
    this.scratch =
        Files.createTempDirectory(Files.createDirectories(workloads.folder()), "scratch");
  }

  Workloads workloads() {
    return workloads;
  }

  int runs() {
    return runs;
  }

  boolean hasPeers() {
    return hasPeers;
  }

  List<Contestant> editors() {
    return hasPeers
        ? List.of(Contestant.JTED, Contestant.VIM, Contestant.NEOVIM, Contestant.MICRO)
        : List.of(Contestant.JTED);
  }

  /** For work that takes the peers long: they join only the first run. */
  List<Contestant> editorsOnce(int run) {
    return run == 0 ? editors() : List.of(Contestant.JTED);
  }

  List<Figure> figures() {
    return List.copyOf(figures);
  }

  Figure time(String work, Target target) {
    return time(work, Figure.MEDIAN, target);
  }

  Figure time(String work, double quantile, Target target) {
    return add(new Figure(work, Unit.MILLISECONDS, quantile, target));
  }

  Figure memory(String work, Target target) {
    return add(new Figure(work, Unit.MEGABYTES, Figure.MEDIAN, target));
  }

  Figure fact(String claim) {
    return add(new Figure(claim, Unit.YES_OR_NO, 0, new Target.Always()));
  }

  /** Where batch runs print to. */
  Path output() {
    return scratch.resolve("output");
  }

  Batch run(ProcessBuilder program) throws IOException {
    return Batch.run(program, output());
  }

  double emptyJvmMillis() throws IOException {
    Path classes = Bench.ROOT.resolve("ui-tests/target/test-classes");
    return run(in(
            scratch, JDK + "/bin/java", "-cp", classes.toString(), EmptyProgram.class.getName()))
        .millis();
  }

  Sitting edit(Contestant editor, Path file) throws IOException {
    return new Sitting(on(file, editor.command(), Contestant.nameOf(file)));
  }

  /** A command in a new folder that holds a file as {@link Contestant#nameOf}, and no swap file. */
  ProcessBuilder on(Path file, String... command) throws IOException {
    Path folder = emptied("work");
    Files.createLink(folder.resolve(Contestant.nameOf(file)), file);
    return in(folder, command);
  }

  /** A command with a new home, and so with stock settings. Only start-up caches are kept. */
  ProcessBuilder in(Path folder, String... command) throws IOException {
    var program = new ProcessBuilder(command).directory(folder.toFile());
    program.environment().clear();
    program
        .environment()
        .putAll(
            Map.of(
                "HOME",
                emptied("home").toString(),
                "XDG_CACHE_HOME",
                workloads.folder().resolve("cache").toString(),
                "PATH",
                System.getenv("PATH"),
                "JAVA_HOME",
                JDK,
                "JTED_JAVA_OPTS",
                System.getenv().getOrDefault("JTED_JAVA_OPTS", ""),
                "LANG",
                "C.UTF-8",
                "TERM",
                "xterm-256color",
                "COLORTERM",
                "truecolor"));
    return program;
  }

  /** Brings a file into the disk cache. */
  static Path warm(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    Workloads.delete(scratch);
  }

  private Path emptied(String name) throws IOException {
    Workloads.delete(scratch.resolve(name));
    return Files.createDirectory(scratch.resolve(name));
  }

  private Figure add(Figure figure) {
    figures.add(figure);
    return figure;
  }
}
