package dev.jted.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jted.file.disk.FilePaths;
import dev.jted.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the queries of {@link RankingAccuracy} for a project, always the same ones. */
final class RankingQueries {
  /** What a user types, and within how many of the first hits the wanted line has to be. */
  enum Wording {
    NAME("a name", 1, 90),
    WORDS("its words", 5, 90),
    FILE_AND_NAME("a file and a name", 5, 90),
    SWAP("a name with two letters swapped", 5, 80),
    PHRASE("four words of a message, comment or document", 1, 0);

    final String label;
    final int top;
    final int target;

    Wording(String label, int top, int target) {
      this.label = label;
      this.top = top;
      this.target = target;
    }
  }

  /** A query, and the lines that answer it, each as {@code path:line}. */
  record Sought(Wording wording, String typed, Set<String> answers) {}

  private record Tag(String name, String path, String line) {
    String place() {
      return path + ":" + line;
    }
  }

  private static final int PER_WORDING = 16;
  private static final int SHORTEST_NAME = 5;
  private static final Set<String> KINDS =
      Set.of(
          "function func method singletonMethod class struct interface trait enum module type typedef macro"
              .split(" ", -1));
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("_+|(?<=[a-z\\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
  private static final Pattern PHRASE = Pattern.compile("(?<![^\\s\"])[A-Za-z]+( [a-z]+){3}(?= )");

  private final Random random = new Random(1);
  private final Path root;
  private final List<String> files;

  RankingQueries(Path root) {
    this.root = root;
    files =
        Project.files(root).stream()
            .map(file -> FilePaths.slashed(root.relativize(file)))
            .sorted()
            .toList();
  }

  List<Sought> in(String language) throws IOException {
    var queries = new ArrayList<Sought>();
    Map<String, List<Tag>> tags = tags(language);
    var names = new ArrayList<>(tags.keySet());
    names.removeIf(name -> name.length() < SHORTEST_NAME);
    for (String name : sample(names)) {
      Set<String> anywhere = places(tags.get(name));
      // Where a build has made copies, the source usually has the shortest path.
      String path =
          tags.get(name).stream()
              .map(Tag::path)
              .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
              .orElseThrow();
      String stem = path.replaceFirst(".*/", "").replaceFirst("\\..*", "");
      List<Tag> inFile = tags.get(name).stream().filter(tag -> tag.path.equals(path)).toList();
      queries.add(new Sought(Wording.NAME, name, anywhere));

      queries.add(new Sought(Wording.FILE_AND_NAME, stem + " " + name, places(inFile)));
      queries.add(new Sought(Wording.SWAP, swapped(name), anywhere));
    }
    names.removeIf(name -> words(name).size() < 2);
    for (String name : sample(names)) {
      queries.add(new Sought(Wording.WORDS, String.join(" ", words(name)), places(tags.get(name))));
    }
    queries.addAll(phrases());
    return queries;
  }

  /** The functions, methods, types and macros that Ctags finds, by name. */
  private Map<String, List<Tag>> tags(String language) throws IOException {
    String output =
        Batch.output(
            new ProcessBuilder(
                    "ctags",
                    "--quiet",
                    "--options=NONE",
                    "-Rx",
                    "--languages=" + (language.equals("C") ? "C,C++" : language),
                    "--extras=-{anonymous}",
                    "--_xformat=%N\t%K\t%F\t%n")
                .directory(root.toFile()));
    Set<String> searched = Set.copyOf(files);
    return output
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(cells -> cells.length == 4 && KINDS.contains(cells[1]))
        .filter(cells -> cells[0].matches("\\w+") && searched.contains(cells[2]))
        .map(cells -> new Tag(cells[0], cells[2], cells[3]))
        .collect(Collectors.groupingBy(Tag::name, TreeMap::new, Collectors.toList()));
  }

  /** Phrases that only one line of the project has, in any case. */
  private List<Sought> phrases() throws IOException {
    var places = new TreeMap<String, String>();
    var all = new StringBuilder();
    for (String file : files) {
      String text = Files.readString(root.resolve(file), ISO_8859_1);
      String[] lines = text.contains("\0") ? new String[0] : text.split("\n", -1);
      all.append(text.toLowerCase(Locale.ROOT)).append('\n');
      for (int i = 0; i < lines.length; i++) {
        Matcher phrase = PHRASE.matcher(lines[i]);
        if (phrase.find()) {
          places.put(phrase.group(), file + ":" + (i + 1));
        }
      }
    }
    var phrases = new ArrayList<>(places.keySet());
    Collections.shuffle(phrases, random);
    return phrases.stream()
        .filter(phrase -> occursOnce(phrase.toLowerCase(Locale.ROOT), all))
        .limit(PER_WORDING)
        .map(phrase -> new Sought(Wording.PHRASE, phrase, Set.of(places.get(phrase))))
        .toList();
  }

  private static boolean occursOnce(String phrase, StringBuilder text) {
    return text.indexOf(phrase, text.indexOf(phrase) + 1) < 0;
  }

  private List<String> sample(List<String> all) {
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(PER_WORDING, all.size()));
  }

  private String swapped(String name) {
    while (true) {
      int at = random.nextInt(name.length() - 1);
      char[] letters = name.toCharArray();
      letters[at] = name.charAt(at + 1);
      letters[at + 1] = name.charAt(at);
      if (letters[at] != letters[at + 1]) {
        return new String(letters);
      }
    }
  }

  private static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Set<String> places(List<Tag> tags) {
    return tags.stream().map(Tag::place).collect(Collectors.toSet());
  }
}
