package dev.jted.ui.view;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.terminal.Terminal;
import dev.jted.text.Text;
import dev.jted.ui.Configuration;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The commands that change how text is shown, and that open the settings. */
public record ViewCommands(Ui ui, Configuration configuration, Terminal terminal) {
  public static void install(Ui ui, Configuration configuration, Terminal terminal) {
    new ViewCommands(ui, configuration, terminal).declare(ui.commands().topic("View and settings"));
  }

  private void declare(Topic topic) {
    topic.command("view.wrap", "Toggle soft wrap", "Alt+Z", () -> toggle(Option.SOFT_WRAP));
    topic.command(
        "view.whitespace", "Toggle visible white space", "", () -> toggle(Option.SHOW_WHITESPACE));
    topic.command(
        "view.line-numbers", "Toggle line numbers", "", () -> toggle(Option.LINE_NUMBERS));
    topic.command(
        "view.indent-guides", "Toggle indent guides", "", () -> toggle(Option.INDENT_GUIDES));
    topic.command(
        "view.word-marks",
        "Toggle marks on the word at the cursor",
        "",
        () -> toggle(Option.WORD_MARKS));
    topic.command("view.theme", "Try a colour theme", "", this::pickTheme);
    topic.command("view.language", "Set the language", "", this::pickLanguage);
    topic.command("view.redraw", "Redraw the screen", "", terminal::redraw);
    topic.command("settings.open", "Open the settings", "", this::openSettings);
  }

  private void toggle(Option<Boolean> option) {
    boolean on = !ui.settings().of(ui.buffer().language()).get(option);
    configuration.set(option, on);
    ui.notices().info(option.name() + (on ? " is on." : " is off."));
  }

  private void pickTheme() {
    Picker.open(
        ui,
        "Theme",
        Picker.items(configuration.themeNames(), name -> name, _ -> ""),
        name -> {
          ui.notices().info("To keep it, put theme = " + name + " in the settings.");
          configuration.set(Option.THEME, name);
          configuration.apply();
          configuration.report();
        });
  }

  private void pickLanguage() {
    Picker.open(
        ui,
        "Language",
        Picker.items(Languages.all(), Language::name, _ -> ""),
        language -> ui.workspace().chooseLanguage(ui.buffer(), language));
  }

  private void openSettings() {
    Path file = Configuration.settingsFile(ui.environment());
    try {
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        ui.workspace().storage().saver().write(file, Text.of(Settings.template()), Format.DEFAULT);
      }
    } catch (IOException e) {
      throw Refusal.cannot("create " + ui.environment().display(file), e);
    }
    Buffer buffer = ui.navigation().open(file);
    Languages.named("properties").ifPresent(buffer::use);
  }
}
