package dev.jted.ui.help;

import dev.jted.ui.Editor;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import dev.jted.ui.command.Topic;
import dev.jted.ui.kit.Picker;
import dev.jted.workspace.Job;
import java.util.Comparator;
import java.util.List;

/** Finding out what the editor can do. */
public final class HelpCommands {
  private HelpCommands() {}

  public static void install(Editor editor) {
    Topic topic = editor.commands().topic("Finding out");
    topic.command("palette.open", "Command palette", "Ctrl+E F10", () -> openPalette(editor));
    topic.command(
        "help.open",
        "Help",
        "F1",
        () -> editor.stage().stack().push(new HelpViewer(editor.stage())));
  }

  /** Commands for the component with the focus come first, and bare cursor movement last. */
  private static void openPalette(Editor editor) {
    Commands commands = editor.commands();
    List<String> contexts = editor.stage().stack().focused().contexts();
    List<Picker.Item<Command>> items =
        commands.all().stream()
            .sorted(
                Comparator.comparingInt(
                    command ->
                        command.isOnText() ? 2 : contexts.contains(command.context()) ? 0 : 1))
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
    Picker.open(editor.stage(), "Commands", source, editor::run);
  }

  /** For those who know a command as settings and scripts name it. */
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
