package dev.jted.ui.view;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import dev.jted.ui.Configuration;
import dev.jted.ui.Editor;
import dev.jted.ui.command.Topic;
import dev.jted.ui.kit.Picker;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** How text is shown, and the settings that make it last. */
public final class ViewCommands {
  private final Editor editor;
  private final Workspace workspace;

  private ViewCommands(Editor editor) {
    this.editor = editor;
    this.workspace = editor.workspace();
  }

  public static void install(Editor editor) {
    new ViewCommands(editor).declare(editor.commands().topic("View and settings"));
  }

  private void declare(Topic topic) {
    topic.command("view.wrap", "Toggle soft wrap", "Alt+Z", () -> toggle(Option.SOFT_WRAP));
    topic.command(
        "view.whitespace", "Toggle visible white space", "", () -> toggle(Option.SHOW_WHITESPACE));
    topic.command(
        "view.line-numbers", "Toggle line numbers", "", () -> toggle(Option.LINE_NUMBERS));
    topic.command("view.theme", "Try a colour theme", "", this::pickTheme);
    topic.command("view.language", "Set the language", "", this::pickLanguage);
    topic.command("view.redraw", "Redraw the screen", "", editor.terminal()::redraw);
    topic.command("settings.open", "Open the settings", "", this::openSettings);
  }

  private void toggle(Option<Boolean> option) {
    boolean on = !workspace.settings().get(option);
    editor.configuration().set(option, on);
    editor.notices().info(option.name() + (on ? " is on." : " is off."));
  }

  private void pickTheme() {
    Picker.open(
        editor.stage(),
        "Theme",
        editor.configuration().themeNames().stream()
            .map(name -> new Picker.Item<>(name, name, ""))
            .toList(),
        name -> {
          editor.notices().info("To keep it, put theme = " + name + " in the settings.");
          editor.configuration().set(Option.THEME, name);
          editor.configuration().apply();
          editor.configuration().report();
        });
  }

  private void pickLanguage() {
    Picker.open(
        editor.stage(),
        "Language",
        Languages.all().stream()
            .map(language -> new Picker.Item<>(language, language.name(), ""))
            .toList(),
        workspace.buffer()::use);
  }

  private void openSettings() {
    Path file = Configuration.settingsFile(workspace.environment());
    try {
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        workspace.storage().saver().write(file, Text.of(Settings.template()), Format.DEFAULT);
      }
    } catch (IOException e) {
      throw Refusal.cannot("create " + workspace.environment().display(file), e);
    }
    Buffer buffer = editor.open(file);
    Languages.named("properties").ifPresent(buffer::use);
  }
}
