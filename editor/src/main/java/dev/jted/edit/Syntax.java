package dev.jted.edit;

import dev.jted.highlight.Context;
import dev.jted.highlight.Language;
import dev.jted.highlight.Span;
import java.util.List;
import java.util.Optional;

/** What is known of a text's syntax. It answers at once, and so sometimes with nothing. */
public interface Syntax {
  /** The language of the text as a whole. */
  Language language();

  /** What a cursor at this offset is in. */
  Optional<Context> contextAt(long offset);

  /** A line's spans by meaning: all of a string or a comment is marked as one. */
  Optional<List<Span>> knownSpans(int line);

  /**
   * Whether the character at an offset lies outside strings and comments. It goes by the colours,
   * which may be a guess, and is cheap enough for every frame.
   */
  boolean isCode(long offset);

  /** The language at a cursor, which may be an embedded one. */
  default Language languageAt(long offset) {
    Optional<Context> context = contextAt(offset);
    return context.isPresent() ? context.get().language() : language();
  }
}
