package dev.jted.bench;

import dev.jted.edit.Conventions;
import dev.jted.edit.Indentation;
import dev.jted.edit.code.Typing;
import dev.jted.highlight.Context;
import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;

/**
 * Types a file again, key by key and without its indentation, and notes the lines that land in
 * another column. As a person would, it mends each such line before it goes on.
 */
final class Retyping {
  private static final int TAB_WIDTH = 8;

  /** A line, counted from 0, and whether it starts outside strings and comments. */
  record Landing(int line, boolean isCode, boolean isRight) {}

  private final View view;
  private final Conventions conventions;
  private final boolean choosesDedents;
  private final List<Landing> landings = new ArrayList<>();
  private int openBrackets;

  Retyping(Language language, String source) {
    String level = Indentation.detect(Text.of(source)).or(language::indent).orElse("\t");
    conventions = new Conventions(TAB_WIDTH, level, "\n", false);
    choosesDedents = language.id().equals("python");
    var document = new Document(Text.EMPTY, Highlighter::blocking);
    document.syntax().use(language);
    document.follow(conventions);
    view = new View(document);
    source.lines().forEach(this::retype);
  }

  /** One for each line that is not blank. */
  List<Landing> landings() {
    return landings;
  }

  private void retype(String line) {
    String content = line.strip();
    int wanted = widthOf(line);
    String mark = current().strip();
    if (content.isEmpty() || !content.startsWith(mark)) {
      // The comment that Enter carried on has ended.
      replace(
          current()
              .substring(0, current().indexOf(mark) + (mark.isEmpty() ? current().length() : 0)));
      mark = "";
    }
    if (!content.isEmpty()) {
      boolean isCode =
          view.state().syntax().contextAt(view.text().length()).orElseThrow().kind()
              == Context.Kind.CODE;
      // Outside brackets, only a person can know that a block has ended.
      while (choosesDedents && openBrackets == 0 && widthOf(current()) > wanted) {
        view.applyRepeatable(Typing.backspace(view.state()), "Dedent");
      }
      content
          .substring(mark.length())
          .stripLeading()
          .codePoints()
          .mapToObj(Character::toString)
          .forEach(view::type);
      landings.add(new Landing(view.text().lineCount() - 1, isCode, widthOf(current()) == wanted));
      replace(line.stripTrailing());
      countBrackets();
    }
    view.newline();
  }

  private void countBrackets() {
    Text text = view.text();
    for (long at = text.lineStart(text.lineCount() - 1);
        choosesDedents && at < text.length();
        at++) {
      int kind = "()[]{}".indexOf(text.byteAt(at));
      openBrackets += kind < 0 || !view.state().syntax().isCode(at) ? 0 : kind % 2 == 0 ? 1 : -1;
    }
  }

  private String current() {
    return view.text().line(view.text().lineCount() - 1);
  }

  private void replace(String line) {
    Text text = view.text();
    view.apply(
        ChangeSet.of(
            Change.replace(text.lineStart(text.lineCount() - 1), text.length(), line)
                .trimmed(text)),
        "Mend");
    view.select(Selection.at(view.text().length()));
  }

  private int widthOf(String line) {
    return conventions.widthOf(line.substring(0, line.length() - line.stripLeading().length()));
  }
}
