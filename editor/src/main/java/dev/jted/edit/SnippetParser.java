package dev.jted.edit;

import dev.jted.text.Range;
import dev.jted.text.Utf8;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One pass over the snippet syntax of the Language Server Protocol. Variables give their defaults.
 */
final class SnippetParser {
  private static final int DEEPEST = 32;
  private static final int FINAL = Integer.MAX_VALUE;
  private static final String NAME = "(\\d{1,6}|[A-Za-z_]\\w*)";
  private static final String ESCAPED = "(?:[^\\\\%s]|\\\\.)*+";

  /** A name alone; or in braces with nothing, a text to come, choices, or a replacement. */
  private static final Pattern PLACE =
      Pattern.compile(
          "\\$(?:"
              + NAME
              + "|\\{"
              + NAME
              + "(?:\\}|(:)|\\|("
              + ESCAPED.formatted("|")
              + ")\\|\\}|/"
              + ESCAPED.formatted("/")
              + "/(?:\\$\\{[^}]*+\\}|[^\\\\/]|\\\\.)*+/\\w*\\}))",
          Pattern.DOTALL);

  private static final Pattern CHOICE = Pattern.compile("(?:[^\\\\,]|\\\\.)++");

  private final String source;
  private final UnaryOperator<String> layout;
  private final Map<Integer, String> known;
  private final Map<Integer, String> defaults = new HashMap<>();
  private final Map<Integer, Snippet.TabStop> stops = new TreeMap<>();
  private final StringBuilder out = new StringBuilder();
  private long bytes;
  private int at;

  SnippetParser(String source, UnaryOperator<String> layout, Map<Integer, String> known) {
    this.source = source.replace("\r\n", "\n");
    this.layout = layout;
    this.known = known;
    readText(0);
  }

  Map<Integer, String> defaults() {
    return defaults;
  }

  Snippet snippet() {
    stops.putIfAbsent(FINAL, new Snippet.TabStop(List.of(Range.at(bytes)), List.of()));
    return new Snippet(out.toString(), List.copyOf(stops.values()));
  }

  /** Up to the end, or inside a place up to its closing brace. */
  private void readText(int depth) {
    Matcher place = PLACE.matcher(source);
    while (at < source.length() && (depth == 0 || source.charAt(at) != '}')) {
      if (depth < DEEPEST && place.region(at, source.length()).lookingAt()) {
        at = place.end();
        readPlace(place, depth);
        continue;
      }
      if (source.charAt(at) == '\\'
          && at + 1 < source.length()
          && "$}\\".indexOf(source.charAt(at + 1)) >= 0) {
        at++;
      }
      String character = Character.toString(source.codePointAt(at));
      at += character.length();
      append(
          character.equals("\n") || character.equals("\t") ? layout.apply(character) : character);
    }
  }

  private void readPlace(Matcher place, int depth) {
    String name = Objects.requireNonNullElse(place.group(1), place.group(2));
    int number = Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : -1;
    List<String> choices =
        CHOICE
            .matcher(Objects.requireNonNullElse(place.group(4), ""))
            .results()
            .map(choice -> choice.group().replaceAll("\\\\([\\\\,|$}])", "$1"))
            .toList();
    int startIndex = out.length();
    long start = bytes;
    if (place.group(3) != null) {
      readText(depth + 1);
      at++;
    } else {
      append(choices.isEmpty() ? known.getOrDefault(number, "") : choices.getFirst());
    }
    if (number >= 0) {
      if (bytes > start) {
        defaults.putIfAbsent(number, out.substring(startIndex));
      }
      stops.merge(
          number == 0 ? FINAL : number,
          new Snippet.TabStop(List.of(new Range(start, bytes)), choices),
          (a, b) ->
              new Snippet.TabStop(
                  Stream.concat(a.spans().stream(), b.spans().stream()).toList(),
                  a.choices().isEmpty() ? b.choices() : a.choices()));
    }
  }

  private void append(String text) {
    out.append(text);
    bytes += Utf8.length(text);
  }
}
