package dev.jted.edit.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.Conventions;
import dev.jted.edit.Marked;
import dev.jted.edit.State;
import dev.jted.edit.cursor.Motion;
import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;

/** A view in some language whose syntax is always known, and the keys to type into it. */
final class Typist {
  final View view;

  Typist(String language, String marked) {
    Language found = Languages.named(language).orElseThrow();
    var conventions = new Conventions(4, found.indent().orElse("\t"), "\n", true);
    State start = Marked.parse(marked, conventions, language);
    var document = new Document(start.text(), Highlighter::blocking);
    document.syntax().use(found);
    document.follow(conventions);
    view = new View(document);
    view.select(start.selection());
  }

  /** In the keys, ⌫ is Backspace, ⇥ Tab, ⇤ Shift+Tab, ← and → the arrows, and ⫽ the comment key. */
  Typist press(String keys) {
    keys.codePoints()
        .forEach(
            key -> {
              switch (key) {
                case '\n' -> view.newline();
                case '⌫' -> view.apply(Typing.backspace(view.state()), "Delete");
                case '⇥' -> view.apply(Typing.tab(view.state()), "Tab");
                case '⇤' -> view.apply(Indenting.outdent(view.state()), "Outdent");
                case '←' -> view.select(Motion.LEFT.move(view.state()));
                case '→' -> view.select(Motion.RIGHT.move(view.state()));
                case '⫽' -> view.toggle(Comments::toggle, "Comment");
                default -> view.type(Character.toString(key));
              }
            });
    return this;
  }

  String shown() {
    return Marked.show(view.text(), view.selection());
  }

  static void assertTyped(String language, String before, String keys, String after) {
    assertThat(new Typist(language, before).press(keys).shown()).isEqualTo(after);
  }

  /** Typing the code with no indentation, and with pairs closing themselves, gives the code. */
  static void assertRetypes(String language, String code) {
    String keys = code.stripTrailing().replaceAll("(?m)^[ \t]+", "");
    assertThat(new Typist(language, "‸").press(keys).view.text())
        .hasToString(code.stripTrailing().replace("⌫", ""));
  }
}
