package dev.jted.search.code;

/** What the matched part of a line is. */
public enum MatchRole {
  /** The name that the line defines or declares. */
  DEFINITION,
  CODE,
  IMPORT,
  COMMENT,
  STRING,
  /** Any part of a file that is not code, such as a manual or a log. */
  PROSE
}
