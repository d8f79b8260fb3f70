package dev.jted.bench;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.highlight.Lines;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** {@code bin/bench colours}: jted's reading of real files beside that of VS Code's grammars. */
final class ColourComparison {
  private static final String SHIKI = "shiki@3.21.0";
  private static final int FILES = 120;
  private static final double TARGET = 99.5;

  private record FileLines(List<String> lines) implements Lines {
    @Override
    public int count() {
      return lines.size();
    }

    @Override
    public Iterator<String> from(int line) {
      return lines.listIterator(line);
    }
  }

  private final Workloads cache = Workloads.at(Scale.ONE);

  private ColourComparison() {}

  static void run(List<String> languages) throws IOException {
    var corpora = new ArrayList<Corpus>();
    for (String language : languages) {
      corpora.add(Corpus.of(language));
    }
    var comparison = new ColourComparison();
    System.out.println(
        "| language | files | characters | agree | derailed | lines a second | target |");
    System.out.println("|---|--:|--:|--:|--:|--:|---|");
    for (Corpus corpus : corpora.isEmpty() ? Corpus.all() : corpora) {
      System.out.println(comparison.row(corpus));
    }
    System.err.println("The lines that differ are in " + comparison.differences());
  }

  private Path differences() throws IOException {
    return Files.createDirectories(cache.folder().resolve("colour-differences"));
  }

  private String row(Corpus corpus) throws IOException {
    Language language = Languages.named(corpus.language()).orElseThrow();
    List<Path> files = corpus.files(cache, FILES);
    makeReferences(corpus, files);
    var agreement = new Agreement();
    long lineCount = 0;
    long nanos = 0;
    try (var log = new PrintWriter(Files.newBufferedWriter(differences().resolve(language.id())))) {
      for (Path file : files) {
        List<String> lines = Files.readAllLines(file);
        long start = cpuNanos();
        List<String> ours = letters(language, lines);
        nanos += cpuNanos() - start;
        lineCount += lines.size();
        List<String> theirs = Files.readAllLines(referenceOf(file));
        agreement.startFile();
        for (int i = 0; i < lines.size(); i++) {
          if (!agreement.addLine(lines.get(i), ours.get(i), theirs.get(i))) {
            log.printf(
                "%s:%d%n%s%n%s jted%n%s shiki%n",
                file, i + 1, lines.get(i), ours.get(i), theirs.get(i));
          }
        }
      }
    }
    return String.format(
        Locale.ROOT,
        "| %s | %d | %,d | %.2f%% | %d | %,d | %s |",
        language.name(),
        agreement.files,
        agreement.characters(),
        agreement.percent(),
        agreement.derailed,
        Math.round(lineCount * 1e6 / Math.max(1, nanos)) * 1000,
        agreement.percent() >= TARGET && agreement.derailed == 0 ? "met" : "**missed**");
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static List<String> letters(Language language, List<String> lines) {
    var letters = new ArrayList<String>();
    try (Highlighter highlighter = Highlighter.blocking(language, new FileLines(lines))) {
      for (String line : lines) {
        letters.add(
            Agreement.letters(
                highlighter.knownSpans(letters.size(), line).orElseThrow(), line.length()));
      }
    }
    return letters;
  }

  /** Has Shiki read the files that it has not read under the present script. */
  private void makeReferences(Corpus corpus, List<Path> files) throws IOException {
    Path script = cache.made(SHIKI, ColourComparison::installShiki).resolve("reference.mjs");
    String source = Corpus.resource("reference.mjs");
    if (!Files.exists(script) || !Files.readString(script).equals(source)) {
      Files.writeString(script, source);
    }
    List<String> stale =
        files.stream()
            .filter(
                file -> referenceOf(file).toFile().lastModified() < script.toFile().lastModified())
            .map(Path::toString)
            .toList();
    if (!stale.isEmpty()) {
      var node = new ProcessBuilder("node", script.toString(), corpus.shikiLanguage());
      node.command().addAll(stale);
      Batch.output(node);
    }
  }

  private static void installShiki(Path folder) throws IOException {
    Batch.output(
        new ProcessBuilder(
            "npm",
            "install",
            "--silent",
            "--ignore-scripts",
            "--prefix",
            folder.toString(),
            SHIKI));
  }

  private static Path referenceOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".shiki");
  }
}
