package dev.jted.workspace.document;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.highlight.Lines;
import dev.jted.highlight.Span;
import dev.jted.task.Tasks;
import dev.jted.text.ChangeSet;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The colouring of one document. The lexer is loaded when the first line is asked for. */
public final class Syntax {
  private final Tasks tasks;
  private Language language = Languages.PLAIN;
  private Text text;
  private @Nullable Highlighter highlighter;

  Syntax(Text text, Tasks tasks) {
    this.text = text;
    this.tasks = tasks;
  }

  public Language language() {
    return language;
  }

  public void use(Language language) {
    close();
    this.language = language;
  }

  /** The spans of a line whose content is given. */
  public List<Span> spans(int line, String content) {
    if (highlighter == null) {
      highlighter = new Highlighter(language, new TextLines(text), tasks.workers(), tasks);
    }
    return highlighter.spans(line, content);
  }

  /** Whether an offset lies outside strings and comments. */
  public boolean isCode(long offset) {
    int line = text.lineOf(offset);
    long start = text.lineStart(line);
    if (text.lineEnd(line) - start > Columns.LONG_LINE) {
      return true;
    }
    long index = text.toUtf16(offset) - text.toUtf16(start);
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
