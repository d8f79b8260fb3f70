package dev.jted.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The ignore files that bear on a folder, as a chain from the strongest to the weakest. */
final class IgnoreRules {
  static final IgnoreRules NONE = new IgnoreRules(new PathRule[0], 0, null);

  /** One file's rules, last line first. */
  private final PathRule[] rules;

  /**
   * For an ASCII character, those of the rules that a path can match if it ends so: few, as most
   * rules name an extension. Filled on demand.
   */
  private final AtomicReferenceArray<PathRule @Nullable []> byLastCharacter =
      new AtomicReferenceArray<>(0x80);

  /** The length of the path of that file's folder. */
  private final int base;

  private final @Nullable IgnoreRules weaker;

  private IgnoreRules(PathRule[] rules, int base, @Nullable IgnoreRules weaker) {
    this.rules = rules;
    this.base = base;
    this.weaker = weaker;
  }

  /** These rules, overruled by those of a file. */
  IgnoreRules plus(Path file, int base, boolean ignoreCase) {
    var added = new ArrayList<PathRule>();
    for (String line : GitFiles.asBytes(GitFiles.text(file)).split("\n", -1)) {
      String pattern = withoutTrailingSpace(line);
      if (!pattern.isEmpty() && !pattern.startsWith("#")) {
        added.add(PathRule.parse(pattern, ignoreCase));
      }
    }
    return new IgnoreRules(added.reversed().toArray(new PathRule[0]), base, this);
  }

  /** Whether the rules exclude a path, given from the top of its repository. */
  boolean exclude(String path, boolean isFolder) {
    int name = path.lastIndexOf('/') + 1;
    for (IgnoreRules file = this; file != null; file = file.weaker) {
      for (PathRule rule : file.endingIn(path.charAt(path.length() - 1))) {
        if (rule.matches(path, file.base, name, isFolder)) {
          return !rule.negated();
        }
      }
    }
    return false;
  }

  private PathRule[] endingIn(char last) {
    if (last >= byLastCharacter.length()) {
      return rules;
    }
    PathRule[] chosen = byLastCharacter.get(last);
    if (chosen == null) {
      var found = new ArrayList<PathRule>();
      for (PathRule rule : rules) {
        if (rule.pattern().mayEndIn(last)) {
          found.add(rule);
        }
      }
      chosen = found.toArray(new PathRule[0]);
      byLastCharacter.set(last, chosen);
    }
    return chosen;
  }

  private static String withoutTrailingSpace(String line) {
    int length = line.length() - (line.endsWith("\r") ? 1 : 0);
    int kept = 0;
    for (int at = 0; at < length; ) {
      char c = line.charAt(at);
      at = Math.min(length, at + (c == '\\' ? 2 : 1));
      kept = c == ' ' ? kept : at;
    }
    return line.substring(0, kept);
  }
}
