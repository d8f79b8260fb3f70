package dev.jted.edit.code;

import static dev.jted.edit.code.Typist.assertRetypes;
import static dev.jted.edit.code.Typist.assertTyped;

import org.junit.jupiter.api.Test;

class BraceIndentTest {
  @Test
  void c() {
    assertRetypes(
        "c",
        """
        #define TWICE(x) \\
            ((x) + (x))
        int main(int count,
                 char **words)
        {
            if (count > 1 &&
                words[1]) { // why {
                puts("}");
        #ifdef LOUD
                puts("{");
        #endif
            } else if (count)
                return 1;
            else
                for (;;)
                    count++;
            switch (count) {
            case 1:
            case 2:
                goto out;
            default:
                count = count
                    + 1;
            }
        out:
            return '}';
        }
        """);
  }

  @Test
  void cpp() {
    assertRetypes(
        "cpp",
        """
        class A {
        public:
            std::string name;
        private:
            int size;
        };
        """);
  }

  @Test
  void java() {
    assertRetypes(
        "java",
        """
        class A {
            @Override
            void f()
                    throws E {
                int n =
                        list.stream()
                        .count();
                switch (n) {
                    case 1 -> g();
                    case 2 -> {
                        h();
                    }
                    default -> i();
                }
            }
        }
        """);
  }

  @Test
  void javascriptWithoutSemicolons() {
    assertRetypes(
        "javascript",
        """
        const options = {
          default: null,
          list: [
            ...rest,
          ],
        }
        fetch(`/${id}/{`)
          .then((reply) => {
            if (reply) use(/[{]/)
            done()
          })
          .catch(report)
        // f() {
        next()
        """);
  }

  @Test
  void go() {
    assertRetypes(
        "go",
        """
        func f() {
        \tswitch x {
        \tcase 1:
        \t\tif a &&
        \t\t\tb {
        \t\t\tg(`{`)
        \t\t}
        \t}
        }
        """);
  }

  @Test
  void rust() {
    assertRetypes(
        "rust",
        """
        fn f<'a>(x: &'a str) -> char {
            let n = x
                .chars()
                .map(|c| {
                    c
                })
                .count();
            '{'
        }
        """);
  }

  @Test
  void css() {
    assertRetypes(
        "css",
        """
        @media print {
          a:hover {
            content: "}";
          }
        }
        """);
  }

  @Test
  void aBlankOrACommentAfterTheBraceMakesNoDifference() {
    assertTyped("c", "if (a) { ‸", "\n", "if (a) { \n    ‸");
    assertTyped("c", "if (a) { /* why */‸", "\n", "if (a) { /* why */\n    ‸");
    assertTyped("php", "<?php if ($a) { # why‸", "\n", "<?php if ($a) { # why\n    ‸");
  }

  @Test
  void labelsFollowTheFile() {
    assertTyped(
        "c",
        "switch (a) {\n    case 1:\n}\nswitch (b) {‸",
        "\ncase 2:",
        "switch (a) {\n    case 1:\n}\nswitch (b) {\n    case 2:‸");
  }

  @Test
  void aCloserWithNoOpenerStaysWhereItIs() {
    assertTyped("c", "a;\n    ‸", "}", "a;\n    }‸");
  }

  @Test
  void aCloserFindsItsColumnWhenItsOpenerIsOutOfReach() {
    String body = "  f {\n" + "    a;\n".repeat(1000);
    assertTyped("javascript", body + "    ‸", "}", body + "  }‸");
  }

  @Test
  void everyCursorGetsItsOwnColumn() {
    assertTyped("javascript", "a {‸\n  b {‸", "\n", "a {\n  ‸\n  b {\n    ‸");
  }

  @Test
  void proseKeepsItsIndentation() {
    assertTyped("markdown", "so (‸", "\n", "so (\n‸");
    assertTyped("text", "  a {‸", "\nb\n}", "  a {\n  \tb\n  }‸");
    assertTyped("text", "sad :(‸", "\n", "sad :(\n‸");
  }

  @Test
  void tabAndEnterOnAnEmptyLineGoToTheColumnOfTheCode() {
    assertTyped("go", "func f() {\n\tif a {\n‸\n\t}", "⇥", "func f() {\n\tif a {\n\t\t‸\n\t}");
    assertTyped("javascript", "{\n  a();\n‸\n}", "\n", "{\n  a();\n\n  ‸\n}");
    assertTyped("javascript", "a();\n‸", "⇥", "a();\n  ‸");
    assertTyped("javascript", "{\n  a(`\n‸\n`)", "\n", "{\n  a(`\n\n‸\n`)");
    assertTyped(
        "python", "if a:\n    if b:\n        c\n‸", "⇥", "if a:\n    if b:\n        c\n    ‸");
    assertTyped("python", "if a:\n    b\n‸\n    c", "\n", "if a:\n    b\n\n    ‸\n    c");
    assertTyped("text", "\t\ta\n‸", "⇥", "\t\ta\n\t‸");
  }

  @Test
  void enterBeforeTheCodeOfALineLeavesNoBlanksBehind() {
    assertTyped("c", "{\n    ‸a;", "\n", "{\n\n    ‸a;");
  }

  @Test
  void eachLanguageHasItsOwnWaysToCarryAStatementOn() {
    assertRetypes("kotlin", "val a = b\n    ?: c\nd()");
    assertRetypes("typescript", "const a = b\n  ?? c\nd()");
    assertRetypes("csharp", "class A<T>\n    where T : B\n{\n    int C\n        => 1;\n}");
    assertRetypes("cpp", "out << a\n    << b\n    << c;\nd();");
    assertRetypes("dart", "a\n  ..b()\n  ..c();\nd();");
    assertRetypes("r", "a %>%\n  b() |>\n  c()\nd");
    assertRetypes("powershell", "a |\n    b\nc");
  }
}
