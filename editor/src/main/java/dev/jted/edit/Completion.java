package dev.jted.edit;

import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Completes a word from the words that are already written. */
public final class Completion {
  /** How many bytes to read on either side of the cursor, and at the start of other texts. */
  private static final int REACH = 512 * 1024;

  private static final int MOST = 100;

  private Completion() {}

  /** The part of a word that leads up to the primary cursor. */
  public static String prefix(State state) {
    long head = state.selection().head();
    return state.text().string(Words.start(state.text(), head), head);
  }

  /** Longer words that start with the prefix: those before the cursor first, nearest first. */
  public static List<String> candidates(State state, List<Text> others) {
    String prefix = prefix(state);
    Text text = state.text();
    long head = state.selection().head();
    var own = new Range(Words.start(text, head), Words.end(text, head));
    var found = new LinkedHashSet<>(words(text, own.from() - REACH, own.from(), prefix).reversed());
    found.addAll(words(text, own.to(), own.to() + REACH, prefix));
    for (Text other : others) {
      found.addAll(words(other, 0, REACH, prefix));
    }
    return found.stream().limit(MOST).toList();
  }

  /** Puts the word in place of the part of one that leads up to each cursor. */
  public static Edit accept(State state, String word) {
    return Edit.atEachCursor(
        state,
        range ->
            Edit.Local.replacing(
                new Range(Words.start(state.text(), range.from()), range.to()), word));
  }

  /**
   * What a completion replaces if its source does not say: the word, and before it as much of the
   * line as the completion itself starts with, such as the sign of {@code $name}.
   */
  public static Range replacedBy(Text text, Range word, String completion) {
    long lineStart = text.lineStart(text.lineOf(word.from()));
    String before =
        text.string(
            text.snap(Math.max(lineStart, word.from() - Utf8.length(completion))), word.from());
    for (int start = 0; start < before.length(); start++) {
      if (completion.regionMatches(0, before, start, before.length() - start)) {
        long from = word.from() - Utf8.length(before.substring(start));
        if (!Words.isWordAt(text, from) || Words.start(text, from) == from) {
          return new Range(from, word.to());
        }
      }
    }
    return word;
  }

  private static List<String> words(Text text, long from, long to, String prefix) {
    String source = text.string(text.snap(from), text.snap(to));
    var words = new ArrayList<String>();
    for (int start = 0; start < source.length(); ) {
      int end = Words.end(source, start);
      if (end - start > prefix.length() && source.startsWith(prefix, start)) {
        words.add(source.substring(start, end));
      }
      start = Math.max(end, start + 1);
    }
    return words;
  }
}
