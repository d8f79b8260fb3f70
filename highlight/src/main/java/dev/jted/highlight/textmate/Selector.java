package dev.jted.highlight.textmate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A scope selector, such as {@code L:meta.tag -comment}.
 *
 * @param priority negative for {@code L:}, which wins a tie with the usual rules, and positive for
 *     {@code R:}
 * @param test is given the scopes from the outermost in
 */
record Selector(int priority, Predicate<List<String>> test) {
  private static final Pattern TOKEN = Pattern.compile("[LR]:|[\\w.:][\\w.:-]*|[,|()-]");

  /** The selectors of a list with commas. */
  static List<Selector> parseAll(String text) {
    var tokens = new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    var selectors = new ArrayList<Selector>();
    do {
      int priority = take(tokens, "L:") ? -1 : take(tokens, "R:") ? 1 : 0;
      selectors.add(new Selector(priority, allOf(tokens)));
    } while (take(tokens, ","));
    return selectors;
  }

  private static Predicate<List<String>> anyOf(Deque<String> tokens) {
    Predicate<List<String>> test = allOf(tokens);
    while (take(tokens, "|") || take(tokens, ",")) {
      test = test.or(allOf(tokens));
    }
    return test;
  }

  private static Predicate<List<String>> allOf(Deque<String> tokens) {
    Predicate<List<String>> test = scopes -> true;
    while (!tokens.isEmpty() && !",|)".contains(tokens.getFirst())) {
      test = test.and(operand(tokens));
    }
    return test;
  }

  private static Predicate<List<String>> operand(Deque<String> tokens) {
    if (take(tokens, "-")) {
      return operand(tokens).negate();
    } else if (take(tokens, "(")) {
      Predicate<List<String>> group = anyOf(tokens);
      take(tokens, ")");
      return group;
    }
    var path = new ArrayList<String>();
    while (!tokens.isEmpty() && !",|()-".contains(tokens.getFirst())) {
      path.add(tokens.removeFirst());
    }
    return scopes -> occursInOrder(path, scopes);
  }

  private static boolean occursInOrder(List<String> path, List<String> scopes) {
    int found = 0;
    for (String scope : scopes) {
      if (found < path.size() && isWithin(scope, path.get(found))) {
        found++;
      }
    }
    return found == path.size();
  }

  private static boolean isWithin(String scope, String prefix) {
    return scope.startsWith(prefix)
        && (scope.length() == prefix.length() || scope.charAt(prefix.length()) == '.');
  }

  private static boolean take(Deque<String> tokens, String token) {
    return token.equals(tokens.peekFirst()) && tokens.remove(token);
  }
}
