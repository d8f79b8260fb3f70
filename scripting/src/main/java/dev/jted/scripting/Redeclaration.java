package dev.jted.scripting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a script fit to run again in the same context, where a name may be declared only once. */
final class Redeclaration {
  private static final Pattern LEXICAL =
      Pattern.compile(
          "(?<![.\\w$])(?:(const|let)(?=\\s+[\\w$]|\\s*[\\[{])|class\\s+(?!extends\\b)([\\w$]+))");

  private Redeclaration() {}

  /** The script with its top-level constants, variables and classes declared by {@code var}. */
  static String allowedIn(String source) {
    var out = new StringBuilder(source);
    Matcher declaration = LEXICAL.matcher(source).useTransparentBounds(true);
    for (int start : Brackets.topLevelWords(source).reversed()) {
      if (!declaration.region(start, source.length()).lookingAt()) {
        continue;
      }
      if (declaration.group(1) != null) {
        out.replace(start, declaration.end(), declaration.group(1).equals("let") ? "var" : "var  ");
      } else if (!source.substring(0, start).stripTrailing().endsWith("=")) {
        out.insert(start, "var " + declaration.group(2) + " = ");
      }
    }
    return out.toString();
  }
}
