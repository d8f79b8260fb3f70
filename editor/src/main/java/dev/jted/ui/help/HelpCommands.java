package dev.jted.ui.help;

import dev.jted.task.Job;
import dev.jted.terminal.Terminal;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The commands that open the palette, the help and the key viewer. */
public final class HelpCommands {
  private final Ui ui;

  /** The names of the commands run from the palette, the latest last. */
  private final List<String> recent = new ArrayList<>();

  private HelpCommands(Ui ui) {
    this.ui = ui;
  }

  public static void install(Ui ui, Terminal terminal) {
    Topic topic = ui.commands().topic("Finding out");
    topic.command(
        "palette.open", "Command palette", "Ctrl+E F10", new HelpCommands(ui)::openPalette);
    topic.command("help.open", "Help", "F1", () -> ui.stack().push(new HelpViewer(ui)));
    topic.command(
        "help.keys", "Show what each key arrives as", "", () -> KeyViewer.open(ui, terminal));
  }

  /** Opens the palette. Recent commands come first, then those of the focused component. */
  private void openPalette() {
    Commands commands = ui.commands();
    List<String> contexts = ui.stack().focused().contexts();
    List<Picker.Item<Command>> items =
        commands.all().stream()
            .filter(command -> command.operand() != Command.Operand.COMPONENT)
            .sorted(
                Comparator.comparingInt((Command command) -> -recent.indexOf(command.name()))
                    .thenComparingInt(
                        command ->
                            command.isOnText() || command.name().equals("palette.open")
                                ? 2
                                : contexts.contains(command.context()) ? 0 : 1))
            .map(
                command ->
                    new Picker.Item<>(command, command.title(), commands.keyOf(command.name())))
            .toList();
    Picker.Source<Command> source =
        (query, answers) -> {
          Picker.Listing<Command> byTitle = Picker.rank(query, items);
          answers.accept(
              byTitle.items().isEmpty() || commands.find(query).isPresent()
                  ? byName(query, items)
                  : byTitle);
          return Job.NONE;
        };
    Picker.open(
        ui,
        "Commands",
        source,
        command -> {
          recent.remove(command.name());
          recent.add(command.name());
          ui.run(command);
        });
  }

  /** Matches a query with command names, as the settings and scripts write them. */
  private static Picker.Listing<Command> byName(String query, List<Picker.Item<Command>> items) {
    return Picker.rank(
        query,
        items.stream()
            .map(
                item ->
                    new Picker.Item<>(
                        item.value(), item.value().name() + "  " + item.label(), item.note()))
            .toList());
  }
}
