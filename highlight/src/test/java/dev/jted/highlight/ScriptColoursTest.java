package dev.jted.highlight;

import static dev.jted.highlight.Kind.ATTRIBUTE;
import static dev.jted.highlight.Kind.CALL;
import static dev.jted.highlight.Kind.COMMENT;
import static dev.jted.highlight.Kind.CONSTANT;
import static dev.jted.highlight.Kind.KEYWORD;
import static dev.jted.highlight.Kind.NUMBER;
import static dev.jted.highlight.Kind.PROPERTY;
import static dev.jted.highlight.Kind.REGEX;
import static dev.jted.highlight.Kind.STRING;
import static dev.jted.highlight.Kind.TAG;
import static dev.jted.highlight.Kind.TYPE;

import org.junit.jupiter.api.Test;

class ScriptColoursTest {
  @Test
  void namesAreToldApart() {
    Colours.of("js", "const m = new Map(load(a.size, MAX_N, null, 1_000n)); // done")
        .has(KEYWORD, "const", "new")
        .has(TYPE, "Map")
        .has(CALL, "load")
        .has(PROPERTY, "size")
        .has(CONSTANT, "MAX_N", "null")
        .has(NUMBER, "1_000n")
        .has(COMMENT, "// done");
  }

  @Test
  void aKeywordUsedAsANameIsAName() {
    Colours.of("js", "import x from 'x'; p.catch(from); type = { class: of };")
        .has(KEYWORD, "import", "from")
        .has(CALL, "catch");
  }

  @Test
  void aSlashIsARegexOnlyWhereAValueMayStart() {
    Colours.of("js", "a = b / c / d; i++ / 2 / n; return /[/']\\//g.test(s);")
        .has(REGEX, "/[/']\\//g")
        .has(STRING);
  }

  @Test
  void templatesNestAcrossLines() {
    Colours.of("js", "`a ${f({\nk: `b`})} c\nd` + g()")
        .has(STRING, "`a ", "`b`", " c", "d`")
        .has(CALL, "f", "g");
  }

  @Test
  void jsxHasTagsTextAndCode() {
    Colours.of(
            "jsx",
            """
      return <ul className="a" onClick={() => go(1)}>
        it's {xs.map(x => <Item key={x} />)}
      </ul>;
      if (a <b) done();
      """)
        .has(TAG, "ul", "ul")
        .has(TYPE, "Item")
        .has(ATTRIBUTE, "className", "onClick", "key")
        .has(STRING, "\"a\"")
        .has(CALL, "go", "map", "done");
  }

  @Test
  void typeParametersAreNotElements() {
    Colours.of("tsx", "const id = <T,>(x: Array<string>) => <b>{x}</b>; let y;")
        .has(TYPE, "T", "Array", "string")
        .has(TAG, "b", "b")
        .has(KEYWORD, "const", "let");
    Colours.of("tsx", "f = <T = string,>(x) => 1;\nlet y;").has(KEYWORD, "let");
    Colours.of("ts", "export interface shape { a: number }\nlet y = <any>x; let z;")
        .has(TYPE, "shape", "number", "any")
        .has(KEYWORD, "export", "interface", "let", "let");
  }
}
