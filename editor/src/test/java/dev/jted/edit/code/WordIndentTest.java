package dev.jted.edit.code;

import static dev.jted.edit.code.Typist.assertRetypes;
import static dev.jted.edit.code.Typist.assertTyped;

import org.junit.jupiter.api.Test;

/** Languages whose blocks are made of words, tags or indentation. */
class WordIndentTest {
  @Test
  void python() {
    assertRetypes(
        "python",
        """
        def f(a,
              b):  # why
            \"""Text:
            more\"""
            if a:
                return [
                    b,
                ]
            elif b:
                try:
                    g("a:")
                except E:
                    h()
                finally:
                    i()
            ⌫⌫x = 1
        """);
  }

  @Test
  void theCodeInAVueDirectiveOpensAndClosesNoElement() {
    assertRetypes(
        "vue",
        """
        <template>
          <div v-if="a < b && c > d">
            <input @input="e => f(e)" />
            <a-b
              :c="{
                d: 1,
              }"
              @e="() => g('h')"
            />
          </div>
        </template>
        """);
  }

  @Test
  void sql() {
    assertRetypes(
        "sql",
        """
        CREATE FUNCTION f() RETURNS int AS $$
        BEGIN
          DROP TABLE IF EXISTS t;
          IF a THEN
            IF b THEN
              x := CASE WHEN c THEN 1 ELSE 2 END;
            END IF;
          ELSE
            FOR r IN q LOOP
              SELECT t.end, 'end',
              end_date;
            END LOOP;
          END IF;
        EXCEPTION
          WHEN a THEN
            RETURN 1;
          WHEN others THEN
            RETURN 2;
        END;
        $$;
        """);
    assertRetypes(
        "sql",
        """
        begin try
          if @a > 1
          begin
            select case
              when a then 1
              when b then 2
              else 3
            end
          end
          else select 2
        end try
        """);
  }

  @Test
  void aTransactionIsNoBlock() {
    assertRetypes("sql", "BEGIN;\na;\nEND;\nBEGIN TRANSACTION\nb;\nbegin immediate;\nc;");
    assertRetypes("sql", "BEGIN\n  BEGIN TRAN\n  a;\n  END TRANSACTION;\nEND");
  }

  @Test
  void liningUpCountsScreenColumns() {
    assertLinesUp("python", "名前 = f(a,", " ".repeat(9));
    assertLinesUp("python", "cafe\u0301 = f(a,", " ".repeat(9));
    assertLinesUp("java", "g(\"👩‍👩‍👧\", f(a,", " ".repeat(10));
    assertLinesUp("c", "\tint\tx =\tf(a,", "\t" + " ".repeat(10));
    assertLinesUp("yaml", "-\ta: 1", " ".repeat(4));
  }

  private static void assertLinesUp(String language, String line, String indent) {
    assertTyped(language, line + "‸", "\n", line + "\n" + indent + "‸");
  }

  @Test
  void aPythonBranchLinesUpWithWhatItCanBelongTo() {
    assertTyped(
        "python",
        "if a:\n    with b:\n        c‸",
        "\nelse:",
        "if a:\n    with b:\n        c\nelse:‸");
    assertTyped(
        "python",
        "if a:\n    if b:\n        c‸",
        "\n⌫⌫else:",
        "if a:\n    if b:\n        c\nelse:‸");
    assertTyped(
        "python",
        "if a:\n    if b:\n        return‸",
        "\nelse:",
        "if a:\n    if b:\n        return\n    else:‸");
    assertTyped(
        "python",
        "match a:\n    case 1:\n        b‸",
        "\ncase 2:",
        "match a:\n    case 1:\n        b\n    case 2:‸");
    assertTyped("python", "if a:\n    b‸", "\nelsewhere = 1", "if a:\n    b\n    elsewhere = 1‸");
  }

  @Test
  void aSectionOfADocstringIsIndented() {
    assertTyped("python", "'''\nArgs:‸\n'''", "\n", "'''\nArgs:\n    ‸\n'''");
  }

  @Test
  void breakingAReturnKeepsTheRestInItsBlock() {
    assertTyped("python", "if a:\n    return ‸b", "\n", "if a:\n    return \n    ‸b");
  }

  @Test
  void yaml() {
    assertRetypes(
        "yaml",
        """
        jobs: # all
          steps:
            - name: a
              with:
                url: http://a/#b
            - run: |
                make
                make test
        """);
    assertTyped("yaml", "a:\n  - b‸", "\n", "a:\n  - b\n  ‸");
    assertTyped("yaml", "a: \"b:\"‸", "\n", "a: \"b:\"\n‸");
  }

  @Test
  void ruby() {
    assertRetypes(
        "ruby",
        """
        class A # why
          def short = 1
          def f(list)
            return if list.empty?
            list.each do |item|
              endpoint = item.end
              while item do
                item -= 1
              end
            end
            case list
            when "end"
              1
            else
              2
            end
          rescue E
            retry
          end
        end
        """);
  }

  @Test
  void lua() {
    assertRetypes(
        "lua",
        """
        local function f(t)
          for k in pairs(t) do -- why
            if k then return end
            if t then
              g(function()
                h("end")
              end)
            elseif k then
              repeat
                i()
              until k
            end
          end
        end
        """);
  }

  @Test
  void shell() {
    assertRetypes(
        "shell",
        """
        f() {
          for a in "$@"; do # why
            if [ -e "$a" ]
            then
              echo done
            elif b; then
              file=$(c)
            fi
          done
          case $1 in
            -a | --all)
              all=1
              ;;
            -b) both=1 ;;
            *)
              make \\
                test
              ;;
          esac
        }
        """);
  }

  @Test
  void elixir() {
    assertRetypes(
        "elixir",
        """
        defmodule A do
          def short(a), do: a
          def f(a) do # why
            case a do
              {:ok, b} ->
                Enum.map(b, fn c ->
                  c
                end)
              :end -> 1
              _ ->
                2
            end
          rescue
            _ -> 0
          end
        end
        """);
  }

  @Test
  void html() {
    assertRetypes(
        "html",
        """
        <div> <!-- <b> -->
          <br>
          <input type="text"/>
          <a
            href="x"
          >
            1) text
          </a>
          <ul>
            <li>one
            <li>two
          </ul>
          <script>
            if (a<b) {
              c()
            }
          </script>
          <style>
            a {
              b: c;
            }
          </style>
        </div>
        """);
  }

  @Test
  void jsx() {
    assertRetypes(
        "tsx",
        """
        function A(list: Array<string>) {
          return (
            <>
              <B
                on={() => go()}
              />
              {list.map((item) => (
                <p>
                  It's here.
                </p>
              ))}
            </>
          )
        }
        """);
  }

  @Test
  void enterInAnEmptyElementOpensIt() {
    assertTyped("html", "<p>‸</p>", "\n", "<p>\n  ‸\n</p>");
  }

  @Test
  void aRecipeGetsATab() {
    assertTyped("makefile", "all: a‸", "\ncc a:b\n", "all: a\n\tcc a:b\n\t‸");
    assertTyped("makefile", "A := b‸", "\n", "A := b\n‸");
  }

  @Test
  void backspaceTakesALevel() {
    assertTyped("python", "if a:\n        ‸b", "⌫", "if a:\n    ‸b");
    assertTyped("python", "f(a,\n  b +\n    ‸", "⌫", "f(a,\n  b +\n  ‸");
  }

  @Test
  void anEndTagThatMayBeLeftOutStaysWithItsStartTag() {
    assertRetypes("html", "<div>\n  <p>Some\n  text\n  </p>\n  <hr>\n</div>");
    assertRetypes("html", "<ul>\n  <li>a<br>\n  </li>\n  <li>\n    b\n  </li>\n</ul>");
  }

  @Test
  void phpWithColons() {
    assertRetypes("php", "<?php\nif ($a):\n    b();\nelse:\n    c();\nendif;\nd();");
  }

  @Test
  void visualBasic() {
    assertRetypes(
        "vb",
        "Public Sub A()\n    If b Then\n        c\n    Else\n        Exit Sub\n    End If\nEnd Sub");
  }

  @Test
  void aDefinitionIndentsInHaskellAndItsKin() {
    assertRetypes("haskell", "main = do\n  a\n  b");
    assertRetypes("elm", "f a =\n    case a of\n        B ->\n            c");
    assertRetypes("ocaml", "let f a =\n  b");
  }
}
