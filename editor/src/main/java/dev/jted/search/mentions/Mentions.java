package dev.jted.search.mentions;

import dev.jted.text.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the places in one line. No tool quotes a name that has spaces, so the disk decides: the
 * name is the longest stretch before a line number that leads to a file.
 */
public final class Mentions {
  /** What follows a name: in most tools, Maven, tsc, GHC, Python, shells, and Perl or PHP. */
  private static final Pattern PLACE =
      Pattern.compile(
          ":(\\d{1,9})(?::(\\d{1,9})(?:-\\d+)?)?(?!\\d)"
              + "|:\\[(\\d{1,9}),(\\d{1,9})]"
              + "|\\((\\d{1,9})(?:,(\\d{1,9}))?\\)(?=:)"
              + "|:\\((\\d{1,9}),(\\d{1,9})\\)-\\(\\d+,\\d+\\)"
              + "|\", line (\\d{1,9})"
              + "|: (?:line )?(\\d{1,9})(?=:)"
              + "| (?:on )?line (\\d{1,9})(?!\\d)");

  /** A place in the file that a heading above has named, as ESLint lists them. */
  private static final Pattern ROW = Pattern.compile(" +(\\d{1,9}):(\\d{1,9}) +(?=\\S)");

  private static final Pattern PUNCTUATION = Pattern.compile("^[\\s:,)\\]]*+(?:- )?");

  // What may come just before a name, and just after one that has no place.
  private static final String OPENERS = " \t([<\"'`‘=";
  private static final String CLOSERS = " \t)]>\"'`’:,;.";

  // Bounds on the questions that one line puts to the disk.
  private static final int MOST_PLACES = 8;
  private static final int MOST_EDGES = 12;

  private Mentions() {}

  /** The first place in a line that starts at or after an index. */
  public static Optional<Mention> first(String line, int from, NamedFiles files) {
    if (line.indexOf(':') < 0 && !line.contains(" line ")) {
      return Optional.empty();
    }
    Matcher row = ROW.matcher(line);
    if (from == 0 && row.lookingAt() && files.heading().isPresent()) {
      String message = line.substring(row.end()).replaceAll(" {2,}", " ");
      return files.heading().map(file -> new Mention(file, position(row), message, 0, row.end()));
    }
    Matcher place = PLACE.matcher(line).region(from, line.length());
    for (int tried = 0; tried < MOST_PLACES && place.find(); tried++) {
      List<Integer> starts = starts(line, from, place.start());
      Optional<Mention> found =
          named(line, starts, place, files::find)
              .or(() -> named(line, starts, place, files::guess));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The file that is named around an index, where no line number need follow. */
  public static Optional<Path> fileAround(String line, int index, NamedFiles files) {
    var ends = new ArrayList<Integer>();
    for (int end = index; end <= line.length() && ends.size() < MOST_EDGES; end++) {
      if (end == line.length() || CLOSERS.indexOf(line.charAt(end)) >= 0) {
        ends.addFirst(end);
      }
    }
    return starts(line, 0, Math.min(line.length(), index + 1)).stream()
        .flatMap(start -> ends.stream().map(end -> line.substring(start, end)))
        .flatMap(name -> files.find(name).stream())
        .findFirst();
  }

  private static Optional<Mention> named(
      String line, List<Integer> starts, Matcher place, Function<String, Optional<Path>> files) {
    for (int start : starts) {
      Optional<Path> file = files.apply(line.substring(start, place.start()));
      if (file.isPresent()) {
        String message = message(line, start, place).strip();
        return Optional.of(new Mention(file.get(), position(place), message, start, place.end()));
      }
    }
    return Optional.empty();
  }

  /** What follows a place, or else what precedes its name. A sentence round a place stays whole. */
  private static String message(String line, int nameStart, Matcher place) {
    if (place.group().startsWith(" ")) {
      return line;
    }
    String after = PUNCTUATION.matcher(line.substring(place.end())).replaceFirst("");
    return after.isEmpty() ? line.substring(0, nameStart).replaceFirst("\\($", "") : after;
  }

  /** Where a name that ends at an index could start, the furthest first. */
  private static List<Integer> starts(String line, int from, int end) {
    var starts = new ArrayList<Integer>();
    for (int at = end - 1; at >= from && starts.size() < MOST_EDGES; at--) {
      if (line.charAt(at) > ' ' && (at == from || OPENERS.indexOf(line.charAt(at - 1)) >= 0)) {
        starts.addFirst(at);
      }
    }
    return starts;
  }

  private static Position position(Matcher place) {
    String typed =
        IntStream.rangeClosed(1, place.groupCount())
            .mapToObj(place::group)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(":"));
    return Position.parse(typed).orElseThrow();
  }
}
