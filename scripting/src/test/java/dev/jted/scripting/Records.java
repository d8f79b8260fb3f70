package dev.jted.scripting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs transforms on whole texts, with their line ends. In a marked text ¶ is LF, ¬ CRLF, → a tab.
 */
final class Records {
  record EndedLine(long number, String text, String ending) implements Line {
    @Override
    public @Nullable String previous() {
      return null;
    }

    @Override
    public @Nullable String next() {
      return null;
    }

    @Override
    public boolean isNextAtHand() {
      return true;
    }
  }

  private Records() {}

  static Transform script(String source) {
    return Transform.of(source, "-e").refusingDoubt();
  }

  static String marked(String source, String input) throws ScriptException {
    return marked(script(source), input);
  }

  static String marked(Transform transform, String input) throws ScriptException {
    String text = input.replace("¬", "\r\n").replace("¶", "\n").replace("→", "\t");
    return run(transform, text).replace("\r\n", "¬").replace("\n", "¶").replace("\t", "→");
  }

  /** Also checks that the stretches account for each line once, and in order. */
  static String run(Transform transform, String text) throws ScriptException {
    var before = new StringBuilder();
    var after = new StringBuilder();
    transform.runOnRecords(
        new Origin(null, ""),
        linesOf(text).iterator(),
        _ -> true,
        stretch -> {
          stretch.lines().forEach(line -> before.append(line.text()).append(line.ending()));
          after.append(stretch.text());
        },
        Duration.ZERO);
    if (!before.toString().equals(text)) {
      throw new AssertionError("The stretches hold other lines than the input: " + before);
    }
    return after.toString();
  }

  static List<EndedLine> linesOf(String text) {
    var lines = new ArrayList<EndedLine>();
    for (String line : text.isEmpty() ? new String[0] : text.split("(?<=\n)", 0)) {
      String ending = line.endsWith("\r\n") ? "\r\n" : line.endsWith("\n") ? "\n" : "";
      lines.add(
          new EndedLine(lines.size(), line.substring(0, line.length() - ending.length()), ending));
    }
    return lines;
  }
}
