package dev.jted.search.code;

import dev.jted.highlight.Kind;

/** What the matched part of a line is. */
public enum MatchRole {
  /** The name that the line defines or declares. */
  DEFINITION,
  CODE,
  IMPORT,
  COMMENT,
  STRING,
  /** Any part of a file that is not code, such as a manual or a log. */
  PROSE;

  /** The role of what a {@link LiteralScan} finds. */
  static MatchRole of(Kind kind) {
    return kind == Kind.COMMENT ? COMMENT : kind == Kind.STRING ? STRING : CODE;
  }
}
