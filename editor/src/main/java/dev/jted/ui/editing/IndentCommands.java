package dev.jted.ui.editing;

import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.code.Reindenting;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.List;
import java.util.function.Consumer;

/** The commands that set and convert a buffer's indentation. */
record IndentCommands(Ui ui) {
  private static final List<String> LEVELS = List.of("\t", "  ", "   ", "    ", " ".repeat(8));

  static void declare(Ui ui, Topic topic) {
    var commands = new IndentCommands(ui);
    topic.command(
        "indent.set",
        "Set the indentation: tabs or spaces",
        "",
        () -> commands.pick("Indent with", ui.buffer()::indentWith));
    topic.onDocument(
        "indent.convert",
        "Convert the indentation to tabs or spaces",
        "",
        () -> commands.pick("Convert the indentation to", commands::convert));
  }

  private void pick(String title, Consumer<String> chosen) {
    String current = ui.buffer().document().conventions().indent();
    List<Picker.Item<String>> items =
        Picker.items(LEVELS, Indentation::name, level -> level.equals(current) ? "current" : "");
    Picker.open(ui, title, items, chosen);
  }

  private void convert(String level) {
    Buffer buffer = ui.buffer();
    buffer.document().requireWritable();
    View view = ui.view();
    State state = view.exactState();
    view.apply(
        ui.waiter().run("Converting", () -> Reindenting.convert(state, level)),
        "Convert the indentation");
    buffer.indentWith(level);
  }
}
