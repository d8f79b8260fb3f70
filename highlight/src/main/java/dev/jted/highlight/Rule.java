package dev.jted.highlight;

/**
 * The facts of a language that typing goes by. In {@code languages.ini}, where each is explained,
 * the key is the name in kebab case.
 */
public enum Rule {
  STRICT_INDENT,
  BRACKETS,
  TAGS,
  OPENS,
  CLOSES,
  IGNORES,
  BRANCH,
  LABEL,
  FLUSH_LABELS,
  HEADER,
  OPENS_INDENTED,
  LEAVES,
  PARTNERS,
  ITEM,
  CONTINUED,
  CONTINUING,
  CONTINUATION,
  DIRECTIVE,
  HEADINGS,
  DOC_COMMENTS,
  LIST_ITEM,
  ENTERED_BY,
  MARKERS,
  COMMENT_MARKERS
}
