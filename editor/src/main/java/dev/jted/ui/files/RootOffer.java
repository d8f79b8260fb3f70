package dev.jted.ui.files;

import dev.jted.terminal.Terminal;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.settings.Option;
import java.util.List;
import java.util.function.Consumer;

/**
 * The ways to save as root, for a question to offer.
 *
 * @param obstacle why there are none, as a sentence with a space before it; else empty
 */
record RootOffer(List<Sudo> programs, String obstacle) {
  static final RootOffer NONE = new RootOffer(List.of(), "");

  static RootOffer of(Workspace workspace, Terminal terminal) {
    if (!workspace.settings().get(Option.SHELL_COMMANDS)) {
      return new RootOffer(
          List.of(), " Saving as root is off: see shell-commands in the settings.");
    }
    List<Sudo> programs = Sudo.find(workspace.environment(), terminal);
    return new RootOffer(
        programs, programs.isEmpty() ? " Neither sudo nor doas is on the PATH." : "");
  }

  /** Each is chosen by its first letter. */
  List<Choice> choices(Consumer<Sudo> save) {
    return programs.stream()
        .map(
            sudo ->
                new Choice(
                    sudo.name().substring(0, 1),
                    "save with " + sudo.name(),
                    () -> save.accept(sudo)))
        .toList();
  }
}
