package dev.jted.highlight;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language's {@code defines}, {@code declares} and {@code imports}, compiled. */
record LinePatterns(List<Pattern> defines, List<Pattern> declares, List<Pattern> imports) {
  private static final Pattern PART = Pattern.compile("\\{([a-z-]+)}");

  static LinePatterns of(Section facts) {
    return new LinePatterns(
        compile(facts, "defines"), compile(facts, "declares"), compile(facts, "imports"));
  }

  private static List<Pattern> compile(Section facts, String key) {
    var patterns = new ArrayList<Pattern>();
    for (String line : facts.value(key).split("\n", -1)) {
      String source = line.strip();
      if (source.matches("@[a-z-]+")) {
        patterns.addAll(compile(facts.sibling(source.substring(1)), key));
      } else if (!source.isEmpty()) {
        patterns.add(Pattern.compile(withParts(source, facts.sibling("parts"))));
      }
    }
    return patterns;
  }

  private static String withParts(String source, Section parts) {
    return PART.matcher(source)
        .replaceAll(part -> Matcher.quoteReplacement(withParts(parts.value(part.group(1)), parts)));
  }
}
