package dev.jted.scripting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link ReplaceChain}, matched in Java. It declines a line that it is not sure of or
 * that makes it backtrack too long, and the engine, which can be stopped, then does that line.
 */
final class Substitution {
  private static final int MOST_STEPS = 100_000;
  private static final int MOST_REMEMBERED = 1 << 14;
  private static final int LONGEST_REMEMBERED = 128;

  private final PlainRegex regex;
  private final Value replacement;
  private final @Nullable String template;
  private final Metered input = new Metered();
  private final Matcher matcher;

  /** The function is pure, so a match that has been seen needs no call. */
  private final Map<List<@Nullable String>, String> remembered = new HashMap<>();

  /** The replacement is a string, or a function that takes null for a group that did not match. */
  Substitution(PlainRegex regex, Value replacement) {
    this.regex = regex;
    this.replacement = replacement;
    this.template = replacement.isString() ? replacement.asString() : null;
    this.matcher = regex.pattern().matcher(input);
  }

  /** Returns null to decline. */
  @Nullable String apply(String line) {
    if (regex.required() >= 0 && line.indexOf(regex.required()) < 0) {
      return line;
    }
    if (line.length() > MOST_STEPS || !PlainRegex.suits(line)) {
      return null;
    }
    input.text = line;
    input.steps = 0;
    try {
      return matcher.reset().find() ? replaceMatches(line) : line;
    } catch (TooLong e) {
      return null;
    }
  }

  private String replaceMatches(String line) {
    var result = new StringBuilder(line.length() + 16);
    int from = 0;
    do {
      result.append(line, from, matcher.start());
      result.append(template == null ? call() : expand(template));
      from = matcher.end();
    } while (regex.global() && matcher.find());
    return result.append(line, from, line.length()).toString();
  }

  private String call() {
    var groups = new @Nullable String[1 + regex.groups()];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = matcher.group(i);
    }
    String text = remembered.get(Arrays.asList(groups));
    if (text == null) {
      text = replacement.execute((Object[]) groups).asString();
      if (remembered.size() == MOST_REMEMBERED) {
        remembered.clear();
      }
      if (matcher.end() - matcher.start() + text.length() <= LONGEST_REMEMBERED) {
        remembered.put(Arrays.asList(groups), text);
      }
    }
    return text;
  }

  private String expand(String dollars) {
    var text = new StringBuilder();
    for (int i = 0; i < dollars.length(); i++) {
      char c = dollars.charAt(i);
      if (c != '$' || dollars.charAt(++i) == '$') {
        text.append(c);
      } else {
        String group = matcher.group(dollars.charAt(i) == '&' ? 0 : dollars.charAt(i) - '0');
        text.append(group == null ? "" : group);
      }
    }
    return text.toString();
  }

  private static final class TooLong extends RuntimeException {}

  /** A line that counts how often it is read. */
  private static final class Metered implements CharSequence {
    String text = "";
    int steps;

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw new TooLong();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public String subSequence(int from, int to) {
      return text.substring(from, to);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
