package dev.jted.search;

import static java.nio.charset.StandardCharsets.UTF_16;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.search.fuzzy.Match;
import dev.jted.search.lines.FileDecoder;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;

/** Inputs for the search tests. The random ones use few letters, so that most queries match. */
public final class Samples {
  /** Takes UTF-16 by its mark, and any other file with a NUL for binary. */
  public static final FileDecoder DECODER =
      new FileDecoder() {
        @Override
        public boolean isBinary(byte[] head, int length) {
          return !needsDecoding(head, length) && Utf8.decode(head, 0, length).contains("\0");
        }

        @Override
        public boolean needsDecoding(byte[] bytes, int length) {
          return length > 1 && bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF;
        }

        @Override
        public Text decode(byte[] bytes) {
          return Text.of(new String(bytes, UTF_16));
        }

        @Override
        public Language language(Path file, Text start) {
          return Languages.detect(file.toString(), start.line(0));
        }
      };

  private static final String[] LETTERS = {
    "a", "a", "a", "b", "b", "ab", "c", "A", "B", "_", "1", "é", "É", "e", "e\u0301", "á",
    "A\u0301", "日", "🍕", "\udcff"
  };

  private Samples() {}

  public static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public static String join(Random random, int most, String... pieces) {
    var out = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      out.append(pick(random, pieces));
    }
    return out.toString();
  }

  public static String line(Random random) {
    var out = new StringBuilder();
    for (int i = random.nextInt(5); i > 0; i--) {
      out.append(join(random, 5, LETTERS)).append(pick(random, " ", "\t", "/", "", ""));
    }
    return out.toString();
  }

  public static String query(Random random) {
    var out = new StringBuilder();
    for (int i = random.nextInt(2); i >= 0; i--) {
      out.append(' ').append(pick(random, "", "", "", "", "", "'", "^", "!", "!^"));
      out.append(pick(random, LETTERS)).append(join(random, 2, LETTERS));
      out.append(random.nextInt(8) == 0 ? "$" : "");
    }
    return out.toString();
  }

  public static Path write(Path folder, String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, Utf8.encode(content));
  }

  public static void delete(Path folder) throws IOException {
    try (var all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** The string with brackets round each run of marked characters. */
  public static String marked(String string, Match match) {
    var out = new StringBuilder();
    for (int i = 0; i < string.length(); i++) {
      out.append(match.marked().get(i) ? "[" + string.charAt(i) + "]" : string.charAt(i));
    }
    return out.toString().replace("][", "");
  }
}
