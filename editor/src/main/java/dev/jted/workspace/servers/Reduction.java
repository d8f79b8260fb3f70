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

/** Reduces a text that a server or a formatter wants to what really changes. For any thread. */
public final class Reduction {
  private static final Text BOM = Text.of("\uFEFF");

  private Reduction() {}

  /** Lines that were there keep their ends, and new ones get {@code newline}. */
  static ChangeSet of(Text before, Text wanted, String newline) {
    return WordDiff.changes(
        before, Text.of(LineEndFitting.fit(before, wanted.toString(), newline)));
  }

  /**
   * A byte order mark belongs to the file's encoding, though pylsp, for one, repeats it as text.
   */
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
    if (formatted.toString().isBlank() && !before.toString().isBlank()) {
      throw new Refusal("Not formatted: the formatter gave no text. It must print its result.");
    }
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

  private static boolean holdSame(Text a, Text b, IntPredicate counts) {
    return Arrays.equals(
        a.toString().codePoints().filter(counts).sorted().toArray(),
        b.toString().codePoints().filter(counts).sorted().toArray());
  }
}
