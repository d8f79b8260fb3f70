package dev.jted.search.exact;

import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/** What a {@link Finder} looks for. */
sealed interface SearchPattern permits LiteralPattern, RegexPattern {
  /** Finds matches in one excerpt. */
  interface Cursor {
    /**
     * The first match from an index on that lies within the excerpt's span, or null: the start and
     * end of the match and then of each group, -1 for one that took no part.
     */
    int @Nullable [] find(int from);
  }

  Cursor in(Excerpt excerpt);

  Clues clues();

  /** How far the text must be in view for a match that starts before an offset to be found. */
  long horizon(Text text, long offset);

  /** Null if replacements are to be taken literally. */
  @Nullable ReplacementSyntax replacementSyntax();
}
