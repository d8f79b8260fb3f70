package dev.jted.workspace.servers;

import dev.jted.diff.WordDiff;
import dev.jted.failure.Refusal;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.rewrite.LineEndFitting;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Reduces a text that a server or a formatter wants to what really changes. For any thread. */
public final class MinimalEdit {
  static final String ADVICE =
      "It must read standard input and print the result: most take - or --stdin for that.";

  private static final Pattern DIFF_HEADER = Pattern.compile("(?m)^--- .*\\R\\+\\+\\+ .*\\R@@ ");
  private static final int LONGEST_QUOTE = 60;
  private static final Text BOM = Text.of("\uFEFF");

  private MinimalEdit() {}

  /** The changes between two texts. Old lines keep their ends; new ones get {@code newline}. */
  static ChangeSet of(Text before, Text wanted, String newline) {
    return WordDiff.changes(
        before, Text.of(LineEndFitting.fit(before, wanted.toString(), newline)));
  }

  /** Drops a byte order mark that a server, such as pylsp, has repeated as text. */
  static Text withoutNewBom(Text before, Text wanted) {
    return wanted.startsWith(BOM) && !before.startsWith(BOM)
        ? wanted.slice(BOM.length(), wanted.length())
        : wanted;
  }

  /**
   * What a formatter's text changes, on some lines or all.
   *
   * @throws Refusal if that would lose more than layout
   */
  public static ChangeSet ofFormatting(
      Text before, Text formatted, String newline, Optional<Range> lines) {
    requirePlausible(before, formatted);
    // Some servers take a final newline off unless they are told of it.
    boolean losesEnd =
        before.byteAt(before.length() - 1) == '\n'
            && formatted.byteAt(formatted.length() - 1) != '\n';
    Text wanted = losesEnd ? formatted.concat(Text.of("\n")) : formatted;
    ChangeSet all = of(before, withoutNewBom(before, wanted), newline);
    ChangeSet kept =
        ChangeSet.of(
            all.changes().stream()
                .filter(
                    change ->
                        lines
                            .map(span -> span.from() <= change.from() && change.to() <= span.to())
                            .orElse(true))
                .toList());
    Text after = kept.apply(before);
    if (!holdSame(before, after, Utf8::isEscapedByte)) {
      throw new Refusal("Not formatted: the formatter would lose bytes that are not valid text.");
    } else if (!kept.equals(all) && !holdSame(before, after, Character::isLetterOrDigit)) {
      throw new Refusal(
          "Not formatted: the formatter would move code in or out of the selection. Format the whole file.");
    }
    return kept;
  }

  /** Refuses what a formatter prints in place of the text: nothing, a report or a diff. */
  private static void requirePlausible(Text before, Text formatted) {
    String output = formatted.toString().strip();
    if (output.isEmpty() && !before.toString().isBlank()) {
      throw new Refusal("Not formatted: the formatter gave no text. " + ADVICE);
    } else if ((isDiff(formatted) && !isDiff(before))
        || !WordBag.of(formatted).isPlausibleFor(WordBag.of(before))) {
      String line = output.lines().findFirst().orElse("");
      String quote =
          line.length() > LONGEST_QUOTE || !line.equals(output)
              ? line.substring(0, Math.min(line.length(), LONGEST_QUOTE)) + "…"
              : line;
      throw new Refusal(
          "Not formatted: the formatter printed \""
              + quote
              + "\", which is not this text. "
              + ADVICE);
    }
  }

  private static boolean isDiff(Text text) {
    return DIFF_HEADER
        .matcher(text.string(0, text.lineStart(Math.min(6, text.lineCount()))))
        .find();
  }

  private static boolean holdSame(Text a, Text b, IntPredicate counts) {
    return Arrays.equals(
        a.toString().codePoints().filter(counts).sorted().toArray(),
        b.toString().codePoints().filter(counts).sorted().toArray());
  }
}
