package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds jted.d.ts equal to what scripts really get. */
class DeclarationsTest {
  private static final String DECLARATIONS = Resources.text("/jted.d.ts");
  private static final Pattern MEMBER =
      Pattern.compile("(?m)^    (readonly |get |set )?(\\w+)([(:])");

  @AutoClose private final FakeEditor editor = new FakeEditor();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Buffer    | Object.getPrototypeOf(buffer)
          Editor    | editor
          Project   | project
          Console   | console
          Csv       | csv
          Selection | buffer.selections[0]
          Location  | editor.locations[0]
          Found     | project.search('x')[0]
          Context   | (buffer.transform((l, n, c) => (globalThis.c = c, l)), c)
          """)
  void anInterfaceHasExactlyTheMembersOfItsObject(String name, String object) {
    editor.evaluate(
        """
      for (const [name, d] of Object.entries(Object.getOwnPropertyDescriptors(%s))) {
        if (name === 'constructor') continue;
        console.log(typeof d.value === 'function' ? `${name}()`
          : d.get && !d.set || !d.get && !d.writable ? `readonly ${name}` : name);
      }
      """
            .formatted(object));
    assertThat(editor.printed).containsExactlyInAnyOrderElementsOf(declaredIn(name));
  }

  @Test
  void theConsoleAddsOnlyTheDeclaredGlobals() throws ScriptException {
    String globals = "Object.getOwnPropertyNames(globalThis)";
    editor.evaluate(globals + ".forEach(name => console.log(name))");
    editor.printed.removeAll(Transforms.apply(globals + ".filter(n => n != 'console')", ""));
    var declared = Pattern.compile("declare const (\\w+)").matcher(DECLARATIONS).results();
    assertThat(editor.printed)
        .containsExactlyInAnyOrderElementsOf(declared.map(found -> found.group(1)).toList());
  }

  @Test
  void aTransformGetsEachDeclaredVariableAndFunction() throws ScriptException {
    var declared = Pattern.compile("declare (?:var|function|class) (\\w+)").matcher(DECLARATIONS);
    List<String> names = declared.results().map(found -> found.group(1)).toList();
    assertThat(names)
        .containsAll(Stream.of(Unit.values()).flatMap(u -> u.names().stream()).toList());
    for (String name : names) {
      assertThat(Transforms.apply(name + " !== undefined", "\"a\"", "\"b\""))
          .as(name)
          .containsExactly("\"a\"", "\"b\"");
    }
  }

  private static List<String> declaredIn(String name) {
    int start = DECLARATIONS.indexOf("interface " + name + " {");
    return MEMBER
        .matcher(DECLARATIONS.substring(start, DECLARATIONS.indexOf("\n  }", start)))
        .results()
        .map(
            member ->
                switch (member.group(1)) {
                  case null -> member.group(2) + (member.group(3).equals("(") ? "()" : "");
                  case "readonly " -> "readonly " + member.group(2);
                  default -> member.group(2);
                })
        .distinct()
        .toList();
  }
}
