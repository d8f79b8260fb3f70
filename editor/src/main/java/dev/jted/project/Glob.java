package dev.jted.project;

import dev.jted.git.PathRule;
import dev.jted.text.TypedWords;
import java.util.ArrayList;
import java.util.List;

/**
 * A choice of files, as words like the lines of a {@code .gitignore}, with {@code {a,b}} as well. A
 * path is chosen if it, or a folder above it, matches any plain word and no word that starts with
 * {@code !}. With no plain word, all but the excluded paths are chosen.
 */
public final class Glob {
  private static final int MAX_RULES = 1000;

  private final List<PathRule> included = new ArrayList<>();
  private final List<PathRule> excluded = new ArrayList<>();

  private Glob() {}

  /**
   * Reads the words that the user typed.
   *
   * @throws IllegalArgumentException if the braces multiply out to too many patterns
   */
  public static Glob parse(String typed) {
    return of(TypedWords.of(typed));
  }

  public static Glob of(List<String> words) {
    var glob = new Glob();
    for (String word : words) {
      int start = word.startsWith("!") ? 1 : 0;
      boolean dotted = word.startsWith("./", start);
      glob.add(dotted ? word.substring(0, start) + word.substring(start + 1) : word);
    }
    return glob;
  }

  /** Whether it has no word, and so chooses every path. */
  public boolean isEmpty() {
    return included.isEmpty() && excluded.isEmpty();
  }

  /** Whether a path, with {@code /} between its names, is chosen. */
  public boolean matches(String relativePath) {
    return (included.isEmpty() || covers(included, relativePath))
        && !covers(excluded, relativePath);
  }

  private static boolean covers(List<PathRule> rules, String file) {
    for (String path = file; !path.isEmpty(); ) {
      int slash = path.lastIndexOf('/');
      for (PathRule rule : rules) {
        if (rule.matches(path, 0, slash + 1, path.length() < file.length())) {
          return true;
        }
      }
      path = path.substring(0, Math.max(0, slash));
    }
    return false;
  }

  /** Adds a rule for each way to choose from the word's braces, innermost first. */
  private void add(String word) {
    int open = -1;
    for (int i = 0; i < word.length(); i += word.charAt(i) == '\\' ? 2 : 1) {
      if (word.charAt(i) == '{') {
        open = i;
      } else if (word.charAt(i) == '}' && open >= 0) {
        for (String choice : word.substring(open + 1, i).split(",", -1)) {
          add(word.substring(0, open) + choice + word.substring(i + 1));
        }
        return;
      }
    }
    if (included.size() + excluded.size() == MAX_RULES) {
      throw new IllegalArgumentException(
          "The braces make more than " + MAX_RULES + " patterns. Use * for some of them.");
    }
    var rule = PathRule.parse(word, false);
    (rule.negated() ? excluded : included).add(rule);
  }
}
