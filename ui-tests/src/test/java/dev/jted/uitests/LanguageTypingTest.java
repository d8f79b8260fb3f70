package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LanguageTypingTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void aNewPythonFileIndentsAsPythonDoes() {
    Terminal editor = box.edit("a.py").await("4 spaces");
    editor
        .type("if a:\nb\nelse:\nif c:\nd\n")
        .press("Backspace", "Backspace", "Tab")
        .type("e")
        .press("Ctrl+S");
    box.awaitFile("a.py", "if a:\n    b\nelse:\n    if c:\n        d\n    e");
  }

  @Test
  void theIndentationIsShownChangedAndConverted() {
    Terminal editor = box.write("a.c", "f {\n  g\n}\n").edit("a.c").await("2 spaces");
    runCommand(editor, "indent.convert")
        .await("Convert the indentation to")
        .type("tabs\n")
        .await("C  Tabs");
    runCommand(editor, "indent.set").await("Indent with").type("3\n").await("C  3 spaces");
    editor.press("Tab", "Ctrl+S");
    box.awaitFile("a.c", "   f {\n\tg\n}\n");
  }

  @Test
  void aPasteIsVerbatimUnlessItIsAskedToIndent() {
    Terminal editor = box.write("a.py", "a\nif b:\n    c\n").edit("a.py");
    editor.press("Ctrl+C", "Down", "Down", "Alt+V", "Ctrl+V", "Ctrl+S");
    box.awaitFile("a.py", "a\nif b:\n    a\na\n    c\n");
  }

  @Test
  void theSettingsGiveAFileItsLanguageAndThatItsOptions() {
    box.write(
        box.home(".config/jted/settings").toString(),
        "language.*.tpl = python\nindent-width.python = 3\ntrim-on-save.python = true\nfinal-newline = true\n");
    box.edit("a.tpl").await("Python  3 spaces").type("if a: \nb ").press("Ctrl+S");
    box.awaitFile("a.tpl", "if a:\n   b\n");
  }
}
