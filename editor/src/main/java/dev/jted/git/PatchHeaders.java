package dev.jted.git;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads where the changes of a patch start. */
final class PatchHeaders {
  /** From the line "index" on, since the lines of a hunk can look like the others. */
  private static final Pattern HEADER =
      Pattern.compile(
          "^index .*\n--- .*\n\\+\\+\\+ ([^\t\n]*)\t?\n@@ -\\S+ \\+(\\d+)",
          Pattern.MULTILINE | Pattern.UNIX_LINES);

  private PatchHeaders() {}

  /** By each file's name as git writes it, the new line of its first hunk, from 0. */
  static Map<String, Integer> firstLines(String patch) {
    var lines = new HashMap<String, Integer>();
    for (Matcher header = HEADER.matcher(patch); header.find(); ) {
      lines.put(header.group(1), Math.max(0, Integer.parseInt(header.group(2)) - 1));
    }
    return lines;
  }
}
