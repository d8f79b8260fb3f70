package dev.jted.app;

import dev.jted.file.disk.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the arguments from a Windows command line. The launcher passes that line in a variable,
 * because {@code java.exe} loses every character of its own arguments that the ANSI code page
 * lacks.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  /** Windows' shells leave wildcards to the program. Those in a flag's value stay as they are. */
  static List<String> of(String line, Path workingFolder) {
    var arguments = new ArrayList<String>();
    boolean isValue = false;
    for (String word : split(line)) {
      Optional<Flag> flag = isValue ? Optional.empty() : Flag.spelled(word);
      boolean isPattern = !isValue && (word.contains("*") || word.contains("?"));
      List<String> matches = isPattern ? matches(word, workingFolder) : List.of();
      arguments.addAll(matches.isEmpty() ? List.of(word) : matches);
      isValue = flag.isPresent() && flag.get().takesValue();
    }
    return arguments;
  }

  /**
   * Splits as Microsoft's C runtime does. Backslashes are plain except before a quote, where each
   * pair gives one and an odd one escapes the quote. Between quotes, two quotes give one.
   */
  private static List<String> split(String line) {
    var words = new ArrayList<String>();
    var word = new StringBuilder();
    boolean inWord = false;
    boolean inQuotes = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean separates = !inQuotes && (c == ' ' || c == '\t');
      if (c == '"') {
        word.setLength(word.length() - Math.ceilDiv(backslashes, 2));
        if (backslashes % 2 == 1) {
          word.append(c);
        } else if (inQuotes && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          inQuotes = !inQuotes;
        }
      } else if (!separates) {
        word.append(c);
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
      }
      inWord = !separates;
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  /** The paths that match a pattern with wildcards in its last name. */
  private static List<String> matches(String pattern, Path workingFolder) {
    String folder = pattern.replaceFirst("[^/\\\\:]*$", "");
    Pattern names = regexOf(pattern.substring(folder.length()));
    try (Stream<Path> entries = Files.list(PathText.require(workingFolder, folder))) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(names.asMatchPredicate())
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .map(name -> folder + name)
          .toList();
    } catch (IOException reportedWhenOpened) {
      return List.of();
    }
  }

  /** Only {@code *} and {@code ?} are special, and {@code *.*} also matches a name with no dot. */
  private static Pattern regexOf(String wildcards) {
    return Pattern.compile(
        (wildcards.equals("*.*") ? "*" : wildcards)
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
