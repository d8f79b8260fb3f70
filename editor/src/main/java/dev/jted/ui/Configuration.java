package dev.jted.ui;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.ui.core.Ui;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.Notices;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.settings.KeyValues.Mistake;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/** Reads the settings file and the theme that it names, and puts them into effect. */
public final class Configuration {
  private static final String THEME_ENDING = ".theme";

  private final Ui ui;
  private final Terminal terminal;
  private final Path folder;
  private List<String> themeMistakes = List.of();
  private boolean isLight;

  Configuration(Ui ui, Terminal terminal) {
    this.ui = ui;
    this.terminal = terminal;
    this.folder = ui.environment().folders().settings();
    ui.workspace().events().saved.subscribe(buffer -> saved(buffer.path().orElseThrow()));
  }

  public static Path settingsFile(Environment environment) {
    return environment.folders().settings().resolve("settings");
  }

  public static Settings readSettings(Environment environment) throws IOException {
    Path file = settingsFile(environment);
    return Files.exists(file) ? Settings.parse(TextFiles.read(file).text()) : Settings.DEFAULT;
  }

  /** Reads the options into a workspace, which can be done before there is a screen. */
  public static void read(Workspace workspace) {
    Path file = settingsFile(workspace.environment());
    try {
      workspace.apply(readSettings(workspace.environment()));
    } catch (IOException e) {
      workspace
          .notices()
          .report(Refusal.cannot("read " + workspace.environment().display(file), e));
    }
  }

  /** Applies the keys, the mouse and the theme. */
  public void apply() {
    terminal.mouse(ui.settings().get(Option.MOUSE));
    ui.commands().rebind(ui.settings().bindings());
    themeMistakes = applyTheme();
  }

  /** Tells the user of each mistake in the settings and the theme. */
  public void report() {
    Settings settings = ui.settings();
    var mistakes = new ArrayList<>(settings.mistakes());
    mistakes.addAll(ui.commands().rebind(settings.bindings()));
    mistakes.sort(Comparator.comparingInt(Mistake::line));
    List<String> messages = describe(settingsFile(ui.environment()), mistakes);
    messages.addAll(themeMistakes);
    if (!messages.isEmpty()) {
      ui.notices()
          .current()
          .filter(Notices.Notice::isError)
          .ifPresent(earlier -> messages.addFirst(earlier.text()));
      ui.notices().error(String.join("\n", messages));
    }
  }

  /** Changes an option until the settings are next read. */
  public <T> void set(Option<T> option, T value) {
    ui.workspace().use(ui.settings().with(option, value));
  }

  /** Applies a file that was just saved, if it is one that configures the editor. */
  private void saved(Path file) {
    Path themes = folder.resolve("themes");
    boolean isSettings = FilePaths.same(file, settingsFile(ui.environment()));
    if (isSettings) {
      read(ui.workspace());
    } else if (file.endsWith(".editorconfig")) {
      ui.workspace().apply(ui.settings());
    }
    if (isSettings || file.startsWith(themes)) {
      apply();
      report();
    }
  }

  public List<String> themeNames() {
    var names = new LinkedHashSet<>(List.of("auto"));
    names.addAll(Theme.SHIPPED);
    String[] files = folder.resolve("themes").toFile().list();
    for (String file : files == null ? List.<String>of() : List.of(files)) {
      if (file.endsWith(THEME_ENDING)) {
        names.add(file.substring(0, file.length() - THEME_ENDING.length()));
      }
    }
    return List.copyOf(names);
  }

  void followBackground(boolean light) {
    if (light != isLight) {
      isLight = light;
      applyTheme();
    }
  }

  /** A user's theme is laid over the shipped one of its name, or else the automatic one. */
  private List<String> applyTheme() {
    String name = terminal.hasColour() ? ui.settings().get(Option.THEME) : "plain";
    boolean isShipped = Theme.SHIPPED.contains(name);
    Theme shipped = Theme.shipped(isShipped ? name : isLight ? "latte" : "mocha");
    ui.use(shipped.fittedTo(terminal.colours()));
    try {
      Path file = PathText.require(folder.resolve("themes"), name + THEME_ENDING);
      if (!Files.exists(file)) {
        return isShipped || name.equals("auto")
            ? List.of()
            : List.of("There is no theme file " + ui.environment().display(file) + ".");
      }
      ui.use(ui.theme().with(TextFiles.read(file).text()));
      return describe(file, ui.theme().mistakes());
    } catch (IOException e) {
      return List.of("Cannot read the theme " + name + ": " + Failures.cause(e) + ".");
    }
  }

  private List<String> describe(Path file, List<Mistake> mistakes) {
    var messages = new ArrayList<String>();
    for (Mistake mistake : mistakes) {
      messages.add(ui.environment().display(file) + ":" + mistake.line() + ": " + mistake.cause());
    }
    return messages;
  }
}
