package dev.jted.highlight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the comments and strings in UTF-8 from a language's marks alone. That is many times quicker
 * than a lexer, but misses rarer forms such as here-documents. It reads only as far as it is asked.
 * For one thread.
 */
public final class LiteralScan {
  private enum Extent {
    REST_OF_LINE,
    /** If the line does not close it, the opening mark was code. */
    WITHIN_LINE,
    ANY_LINES,
    ANY_LINES_RAW
  }

  /** What opens and closes a literal, in ASCII. */
  private record Marks(String open, String close, Kind kind, Extent extent) {}

  /** After one of these, a slash starts a regular expression and is no division. */
  private static final String BEFORE_REGEX = "(,=:[!&|?{;~";

  private final List<Marks> allMarks = new ArrayList<>();
  private final boolean[] mayOpen = new boolean[256];
  private byte[] bytes = {};
  private int length;

  // The first literal that ends after the place in question. If there is none, it is empty, at the
  // end.
  private int from;
  private int to;
  private Kind kind = Kind.PLAIN;

  // The same for the start of the current line.
  private int lineFrom;
  private int lineTo;
  private Kind lineKind = Kind.PLAIN;

  LiteralScan(Language language) {
    // Where one mark starts with another, the longer comes first.
    Optional<Comment> block = language.blockComment();
    if (block.isPresent()) {
      add(block.get().open(), block.get().close(), Kind.COMMENT, Extent.ANY_LINES_RAW);
    }
    if (language.lineComment().isPresent()) {
      add(language.lineComment().get().open(), "", Kind.COMMENT, Extent.REST_OF_LINE);
    }
    addQuotes(language.facts.words("raw-strings"), Extent.ANY_LINES_RAW);
    addQuotes(language.facts.words("long-strings"), Extent.ANY_LINES);
    addQuotes(language.quotes(), Extent.WITHIN_LINE);
    addQuotes(
        language.facts.value("regex-literals").isEmpty() ? List.of() : List.of("/"),
        Extent.WITHIN_LINE);
  }

  /** Turns to a text, which is taken to start in code. */
  public void setText(byte[] text, int textLength) {
    bytes = text;
    length = textLength;
    lineFrom = 0;
    lineTo = 0;
  }

  /** Turns to a line, which may not lie before the last. */
  public void setLine(int start) {
    kindAt(start);
    lineFrom = from;
    lineTo = to;
    lineKind = kind;
  }

  /**
   * What an index of the line is in: {@code COMMENT}, {@code STRING}, or {@code PLAIN} for code.
   */
  public Kind kindAt(int index) {
    from = lineFrom;
    to = lineTo;
    kind = lineKind;
    return advanceTo(index);
  }

  /** The same, for an index that is not before the last one asked for. */
  public Kind advanceTo(int index) {
    while (to <= index && from < length) {
      findFrom(to);
    }
    return from <= index && index < to ? kind : Kind.PLAIN;
  }

  private void findFrom(int start) {
    for (from = start; from < length; from++) {
      if (mayOpen[bytes[from] & 0xFF]) {
        for (int i = 0; i < allMarks.size(); i++) {
          Marks marks = allMarks.get(i);
          to = isAt(marks.open, from) && canOpen(marks) ? end(marks) : -1;
          if (to >= 0) {
            kind = marks.kind;
            return;
          }
        }
      }
    }
    to = length;
  }

  /** A short comment mark, such as {@code #}, has other uses straight after code. */
  private boolean canOpen(Marks marks) {
    int before = from - 1;
    if (marks.extent == Extent.REST_OF_LINE && marks.open.length() != 2) {
      return before < 0 || (bytes[before] >= 0 && bytes[before] <= ' ');
    }
    if (marks.extent == Extent.WITHIN_LINE && marks.open.charAt(0) == '/') {
      before -= before > 0 && bytes[before] == ' ' ? 1 : 0;
      return before >= 0 && BEFORE_REGEX.indexOf(bytes[before]) >= 0;
    }
    return before < 0 || bytes[before] != '\\';
  }

  /** The index after a literal that opens here, or -1 if it is none. */
  private int end(Marks marks) {
    boolean isOneLine = marks.extent == Extent.REST_OF_LINE || marks.extent == Extent.WITHIN_LINE;
    boolean escapes = marks.extent == Extent.WITHIN_LINE || marks.extent == Extent.ANY_LINES;
    char closer = marks.close.isEmpty() ? '\n' : marks.close.charAt(0);
    int at = from + marks.open.length();
    for (; at < length && !(isOneLine && bytes[at] == '\n'); at++) {
      if (bytes[at] == closer && isAt(marks.close, at)) {
        return at + marks.close.length();
      }
      at += escapes && bytes[at] == '\\' ? 1 : 0;
    }
    return marks.extent == Extent.WITHIN_LINE ? -1 : Math.min(at, length);
  }

  private boolean isAt(String mark, int at) {
    for (int i = 0; i < mark.length(); i++) {
      if (at + i >= length || bytes[at + i] != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private void addQuotes(List<String> quotes, Extent extent) {
    for (String quote : quotes) {
      add(quote, quote, Kind.STRING, extent);
    }
  }

  private void add(String open, String close, Kind literal, Extent extent) {
    allMarks.add(new Marks(open, close, literal, extent));
    mayOpen[open.charAt(0)] = true;
  }
}
