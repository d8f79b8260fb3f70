package dev.jted.bench;

import dev.jted.bench.TypingRows.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Opening and typing in real files that TextMate grammars colour. They are the same at any scale.
 */
final class GrammarRows {
  private static final String DOWN = "\033[B";
  private static final int QUOTES = 40;

  private GrammarRows() {}

  /** Without its comments, since those are quick to colour and fill its first screens. */
  static void ruby(Trial trial) throws IOException {
    Path source =
        Corpus.unpacked(trial.workloads(), "libruby3.1").resolve("usr/lib/ruby/3.1.0/optparse.rb");
    List<String> code =
        Files.readAllLines(source).stream().filter(line -> !line.strip().startsWith("#")).toList();
    measure(
        trial, "Ruby", trial.workloads().made("code.rb", path -> Files.write(path, code)), "\"");
  }

  /** With its script before its template, so that the typing is in the slower language. */
  static void vue(Trial trial) throws IOException {
    String text =
        Files.readString(
            Corpus.unpacked(trial.workloads(), "primevue@3.53.1")
                .resolve("package/calendar/Calendar.vue"));
    int script = text.indexOf("<script>");
    String turned = text.substring(script) + text.substring(0, script);
    Path file = trial.workloads().made("code.vue", path -> Files.writeString(path, turned));
    measure(trial, "Vue", file, "`");
  }

  private static void measure(Trial trial, String language, Path file, String quote)
      throws IOException {
    var secondLine =
        new Place(file, 1, keys -> Stream.concat(keys.atTop().stream(), Stream.of(DOWN)).toList());
    OpeningRows.firstFrames(trial, language + " file", file);
    TypingRows.echo(trial, "key to echo in " + language, secondLine);
    quotes(trial, "a quote that recolours the screen in " + language, secondLine, quote);
  }

  /**
   * Types and deletes a quote straight after a word, where no editor adds a second. Both are timed.
   */
  private static void quotes(Trial trial, String work, Place place, String quote)
      throws IOException {
    Figure median = trial.time(work + ", median", new Target.Times(1, Contestant.MICRO.name()));
    for (int run = 0; run < trial.runs(); run++) {
      for (Contestant editor : trial.editors()) {
        try (Sitting sitting = trial.edit(editor, place.file())) {
          TypingRows.goTo(sitting, editor, place);
          sitting.press("\r\033[Aqz").await("qz");
          for (int i = 0; i < QUOTES; i++) {
            sitting.pause(TypingRows.KEY_GAP_MILLIS);
            median.add(editor.name(), sitting.press(quote).await("qz" + quote));
            sitting.pause(TypingRows.KEY_GAP_MILLIS);
            sitting.press("\177");
            median.add(
                editor.name(), sitting.await("no quote", screen -> !screen.contains("qz" + quote)));
          }
        }
      }
    }
  }
}
