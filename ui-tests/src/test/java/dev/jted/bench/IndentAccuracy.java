package dev.jted.bench;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Retypes real files without their indentation, and prints the share of lines that land rightly.
 */
final class IndentAccuracy {
  private static final List<String> LANGUAGES =
      List.of("c", "java", "javascript", "python", "go", "rust", "ruby");
  private static final int FILES = 60;
  private static final int LINES = 400;
  private static final double TARGET = 95;

  private IndentAccuracy() {}

  static void run(List<String> languages) throws IOException {
    Workloads cache = Workloads.at(Scale.ONE);
    Path misses = Files.createDirectories(cache.folder().resolve("indent-misses"));
    System.out.println(
        "| language | files | lines | in their column | of those that start in code | target |");
    System.out.println("|---|--:|--:|--:|--:|---|");
    for (String id : languages.isEmpty() ? LANGUAGES : languages) {
      List<Path> files = Corpus.of(id).files(cache, FILES);
      System.out.println(row(Languages.named(id).orElseThrow(), files, misses.resolve(id)));
    }
    System.err.println("The lines that missed are in " + misses);
  }

  private static String row(Language language, List<Path> files, Path log) throws IOException {
    var all = new ArrayList<Retyping.Landing>();
    var missed = new ArrayList<String>();
    for (Path file : files) {
      List<String> lines = Files.readString(file).lines().limit(LINES).toList();
      for (Retyping.Landing landing : new Retyping(language, String.join("\n", lines)).landings()) {
        all.add(landing);
        if (!landing.isRight()) {
          missed.add(file + ":" + (landing.line() + 1) + ":" + lines.get(landing.line()));
        }
      }
    }
    Files.write(log, missed);
    return String.format(
        Locale.ROOT,
        "| %s | %d | %,d | %.1f%% | %.1f%% | %s |",
        language.name(),
        files.size(),
        all.size(),
        share(all),
        share(all.stream().filter(Retyping.Landing::isCode).toList()),
        share(all) >= TARGET ? "met" : "**missed**");
  }

  private static double share(List<Retyping.Landing> landings) {
    return 100.0 * landings.stream().filter(Retyping.Landing::isRight).count() / landings.size();
  }
}
