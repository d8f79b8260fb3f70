package dev.jted.highlight;

/** Where a cursor is: in what sort of text, and in which language, which may be an embedded one. */
public record Context(Kind kind, Language language) {
  /** A regular expression counts as a string, and prose and markup as code. */
  public enum Kind {
    CODE,
    STRING,
    COMMENT
  }
}
