package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real servers, as far as they are installed. */
class LanguageServersTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  /** The server must be on the PATH of the tests. TypeScript's is kept off the network. */
  private void use(String language, String command) {
    String program = command.split(" ", -1)[0];
    assumeTrue(
        box.runShell("command -v \"$1\"", program).status() == 0,
        program + " is not on the PATH; .ci/run shows how to install it");
    box.write(
        box.config("settings").toString(),
        """
        server.%s = %s
        server-options.typescript = {"disableAutomaticTypingAcquisition": true}
        """
            .formatted(language, command));
  }

  private Terminal trusting(String file) {
    return box.edit(file)
        .await("F8 asks to start it")
        .press("F8")
        .await("Do you trust")
        .press("Ctrl+T");
  }

  @Test
  void clangdFindsMendsCompletesRenamesAndFormats() {
    use("c", "clangd");
    box.write(
        "a.c",
        "/** Doubles it. */\r\nint twice(int n) { return 2*n; }\r\nint main(void) {\r\n  /* 😀 */ int sum = twice(1)\r\n}\r\n");
    Terminal editor = trusting("a.c").await("1 error").press("F8").await("error: Expected ';'");
    editor.awaitThat(screen -> assertThat(screen.drawn()).contains("5●"));
    editor
        .press("Alt+Enter")
        .await("insert ';'")
        .press("Enter")
        .await("twice(1);")
        .awaitGone("1 error");
    editor
        .press("Up", "End", "Enter")
        .type("return twi")
        .await("twice(int n)  ⇥")
        .press("Tab")
        .await("-> int");
    editor.type("sum").press("Tab").type(";").await("return twice(sum);");
    editor.press(7, "Left").press("Alt+H").await("Doubles it.").press("F12").await("Ln 2, Col 5");
    editor
        .press("F2")
        .type("dbl\n")
        .await("Changed 3 lines")
        .press("Alt+Shift+F")
        .await("Formatted")
        .press("Ctrl+S");
    box.awaitFile(
        "a.c",
        "/** Doubles it. */\r\nint dbl(int n) { return 2 * n; }\r\nint main(void) {\r\n  /* 😀 */ int sum = dbl(1);\r\n  return dbl(sum);\r\n}\r\n");
  }

  @Test
  void noServerOutlivesAKilledEditor() {
    use("c", "clangd");
    box.write("a.c", "int a = b;\n");
    Terminal editor = trusting("a.c").await("1 error");
    editor.awaitThat(screen -> assertThat(screen.styleOf("b;").effects()).contains("underline"));
    List<ProcessHandle> servers =
        ProcessHandle.allProcesses().filter(this::runsClangdHere).toList();
    editor.signal("KILL");
    assertThat(servers)
        .isNotEmpty()
        .allSatisfy(server -> assertThat(server.onExit()).succeedsWithin(Await.LIMIT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pylsp", "pyright-langserver --stdio"})
  void pythonIsRenamedAcrossFilesAfterAnEmoji(String command) {
    use("python", command);
    box.write("lib.py", "def greet(name):\n    return name\n");
    box.write("a.py", "from lib import greet\nprint(missing)\n");
    Terminal editor = trusting("a.py").await("1 error").press("F8").await("error: ");
    editor
        .press("Ctrl+End")
        .type("print(\"😀\", gre")
        .await("⇥")
        .press("Tab")
        .type(")")
        .press("Left", "Left");
    editor
        .press("F2")
        .type("hail\n")
        .await("Review: Rename greet to hail", "2 of 2 files")
        .press("Enter");
    box.awaitFile("lib.py", "def hail(name):\n    return name\n");
    editor.await("print(\"😀\", hail)").press("Alt+U").await("print(\"😀\", greet)");
    box.awaitFile("lib.py", "def greet(name):\n    return name\n");
  }

  @Test
  void pylspCannotBringBackTheSavedTextOfAnotherBuffer() {
    use("python", "pylsp");
    box.write("lib.py", "greet = print\n");
    box.write("a.py", "from lib import greet\ngreet(missing)\n");
    Terminal editor = trusting("a.py").await("1 error").press("End", "Enter").type("1000");
    editor.press("Ctrl+O").type("lib.py\n").await("greet = print");
    editor.press("F2").type("hail\n").await("Nothing changed", "a.py");
  }

  @Test
  void typeScriptCompletesWithAnImportAndListsReferences() {
    use("typescript", "typescript-language-server --stdio");
    box.write("tsconfig.json", "{\"compilerOptions\": {\"lib\": [\"es5\"], \"types\": []}}");
    box.write("lib.ts", "export function shoutLoudly(words: string) {\n  return words;\n}\n");
    box.write("a.ts", "export const n: number = 'a';\n");
    Terminal editor =
        trusting("a.ts").await("1 error").press("Ctrl+End").type("shoutL").await("⇥").press("Tab");
    editor
        .await("import { shoutLoudly } from")
        .type("(")
        .await("shoutLoudly(words: string): string");
    editor.press("Home", "Shift+F12").await("References to shoutLoudly", "3 places in 2 files");
    editor.press("Escape", "Alt+Y").await("constant");
  }

  @Test
  void typeScriptRenamesEverywhereEvenAsItStarts() {
    use("typescript", "typescript-language-server --stdio");
    box.write("tsconfig.json", "{\"compilerOptions\": {\"lib\": [\"es5\"], \"types\": []}}");
    box.write("lib.ts", "foo();\nexport function foo() {}\n");
    box.write("a.ts", "import { foo } from './lib';\n");
    box.runShell("ln -s a.ts link.ts");
    box.edit("lib.ts")
        .press("F2")
        .await("Do you trust")
        .press("Ctrl+T")
        .await("Rename to")
        .type("longer\n")
        .await("2 of 2 files")
        .press("Enter");
    box.awaitFile("a.ts", "import { longer } from './lib';\n");
  }

  @Test
  void typeScriptDoesNotRenameAnImportAwayFromItsFile() {
    use("typescript", "typescript-language-server --stdio");
    box.write("tsconfig.json", "{\"compilerOptions\": {\"lib\": [\"es5\"], \"types\": []}}");
    box.write("lib.ts", "export function foo() {}\n");
    box.write("a.ts", "import { foo } from './lib';\nfoo(1);\n");
    Terminal editor = trusting("a.ts").await("1 error").press("End", "Left", "Left", "Left", "F2");
    editor.await("Rename to").type("other\n").await("finds nothing to change", "'./lib'");
  }

  private boolean runsClangdHere(ProcessHandle process) {
    try {
      return process.info().command().orElse("").contains("clangd")
          && Files.isSameFile(Path.of("/proc/" + process.pid() + "/cwd"), box.path(""));
    } catch (IOException gone) {
      return false;
    }
  }
}
