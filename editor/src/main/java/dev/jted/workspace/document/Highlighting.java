package dev.jted.workspace.document;

import dev.jted.edit.Syntax;
import dev.jted.highlight.Context;
import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.highlight.Lines;
import dev.jted.highlight.Span;
import dev.jted.text.ChangeSet;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The colours and the syntax of one document. The lexer is loaded when the first line is asked for.
 */
public final class Highlighting implements Syntax {
  private final BiFunction<Language, Lines, Highlighter> highlighters;
  private Language language = Languages.PLAIN;
  private Text text;
  private @Nullable Highlighter highlighter;

  public Highlighting(Text text, BiFunction<Language, Lines, Highlighter> highlighters) {
    this.text = text;
    this.highlighters = highlighters;
  }

  @Override
  public Language language() {
    return language;
  }

  public void use(Language language) {
    close();
    this.language = language;
  }

  /** The colours of a line whose content is given. They may be a guess. */
  public List<Span> spans(int line, String content) {
    return highlighter().spans(line, content);
  }

  @Override
  public Optional<List<Span>> knownSpans(int line) {
    return isLong(line) ? Optional.empty() : highlighter().knownSpans(line, text.line(line));
  }

  @Override
  public Optional<Context> contextAt(long offset) {
    int line = text.lineOf(offset);
    return isLong(line)
        ? Optional.empty()
        : highlighter().contextAt(line, text.line(line), indexIn(line, offset));
  }

  @Override
  public boolean isCode(long offset) {
    int line = text.lineOf(offset);
    if (isLong(line)) {
      return true;
    }
    int index = indexIn(line, offset);
    for (Span span : spans(line, text.line(line))) {
      if (span.start() <= index && index < span.end()) {
        return span.kind() != Kind.STRING
            && span.kind() != Kind.COMMENT
            && span.kind() != Kind.REGEX;
      }
    }
    return true;
  }

  void changed(ChangeSet changes, Text after) {
    if (highlighter != null) {
      int first = text.lineOf(changes.from());
      int removed = text.lineOf(changes.to()) - first;
      int added = removed + after.lineCount() - text.lineCount();
      highlighter.edited(new TextLines(after), first, removed, added);
    }
    text = after;
  }

  /** Stops any colouring in the background. */
  public void close() {
    if (highlighter != null) {
      highlighter.close();
      highlighter = null;
    }
  }

  private Highlighter highlighter() {
    if (highlighter == null) {
      highlighter = highlighters.apply(language, new TextLines(text));
    }
    return highlighter;
  }

  private boolean isLong(int line) {
    return text.lineEnd(line) - text.lineStart(line) > Columns.LONG_LINE;
  }

  private int indexIn(int line, long offset) {
    return (int) (text.toUtf16(offset) - text.toUtf16(text.lineStart(line)));
  }

  /** Long lines read as empty: they are not coloured, and do not slow down those that are. */
  private record TextLines(Text text) implements Lines {
    @Override
    public int count() {
      return text.lineCount();
    }

    @Override
    public Iterator<String> from(int first) {
      return new Iterator<>() {
        private int line = first;

        @Override
        public boolean hasNext() {
          return line < text.lineCount();
        }

        @Override
        public String next() {
          long start = text.lineStart(line);
          long end = text.lineEnd(line++);
          return end - start > Columns.LONG_LINE ? "" : text.string(start, end);
        }
      };
    }
  }
}
