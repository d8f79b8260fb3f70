package dev.jted.uitests;

import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The settings file and EditorConfig. */
class SettingsTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void settingsApplyOnSaveAndAMistakeNamesItsLineWhileTheRestHolds() {
    Terminal editor = box.write("a.txt", "a\n").edit("a.txt");
    runCommand(editor, "Open the settings").await("# tab-width = 4").press("Ctrl+A");
    editor.paste(
        "indent-style = space\ntab-width = wide\nindent-width = 3\nkey.F6 = line.duplicate\n");
    editor.press("Ctrl+S").await("settings:2:", "tab-width must be");
    editor.press("Ctrl+W", "Tab", "F6", "Ctrl+S");
    box.awaitFile("a.txt", "   a\n   a\n");
    editor.press("F1").type("duplicate");
    editor.awaitThat(screen -> assertThat(screen.rowWith("Duplicate lines")).contains("F6"));
  }

  @Test
  void editorConfigShapesTheFilesThatItsSectionsMatch() {
    box.write(
        ".editorconfig",
        """
        root = true
        [*.js]
        indent_style = space
        indent_size = 2
        end_of_line = crlf
        trim_trailing_whitespace = true
        insert_final_newline = true
        """);
    Terminal editor = box.edit("src/new.js", "other.txt").type("\ta  \nb").press("Ctrl+S");
    box.awaitFile("src/new.js", "  a\r\n  b\r\n");
    editor.press("Alt+Right").type("\ta ").press("Ctrl+S");
    box.awaitFile("other.txt", "\ta ");
  }
}
