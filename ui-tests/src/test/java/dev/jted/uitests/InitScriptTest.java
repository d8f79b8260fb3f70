package dev.jted.uitests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The user's init.js and the hooks that it sets. */
class InitScriptTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void hooksRunOnOpeningAndBeforeSavingAndAProjectsScriptsNeverRun() {
    String planted = "editor.beforeSave(b => b.text = 'planted')";
    box.write("init.js", planted)
        .write(".jted/init.js", planted)
        .write("a.txt", "a  \n")
        .write("b.txt", "b\nb\n");
    init(
        """
        editor.onOpen(b => editor.message(`opened ${b.lineCount} lines`));
        editor.beforeSave(b => b.transform(line => line.trimEnd()));
        """);
    Terminal editor = box.edit("a.txt").await("opened 1 lines").type("x").press("Ctrl+S");
    box.awaitFile("a.txt", "xa\n");
    editor.press("Alt+O").type("b.txt\n").await("opened 2 lines");
  }

  @Test
  void errorsAreShownWithTheirLineAndStopNeitherTheSettingsNorASave() {
    init("editor.beforeSave(() => { throw new Error('bad hook'); });\nmissing();\n");
    box.write(box.config("settings").toString(), "tab-width = wide\n");
    Terminal editor = box.edit("a.txt").await("init.js:2: ReferenceError", "settings:1");
    editor.type("kept").press("Ctrl+S").await("init.js:1: Error: bad hook");
    box.awaitFile("a.txt", "kept");
  }

  @Test
  void aHookThatNeverEndsCanBeStoppedAndTheFileIsStillSaved() {
    init("editor.beforeSave(() => { for (;;); }); editor.message('ready');");
    Terminal editor = box.edit("a.txt").await("ready").type("kept").press("Ctrl+S");
    editor.await("Escape stops it").press("Escape").await("Saved a.txt. A hook was stopped");
    box.awaitFile("a.txt", "kept");
  }

  private void init(String source) {
    box.write(box.config("init.js").toString(), source);
  }
}
