package dev.jted.ui.command;

import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.terminal.input.Key;
import dev.jted.text.Selection;
import dev.jted.ui.command.Command.Operand;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Declares the commands of one topic. Keys are written as {@code "Ctrl+S F2"}, or empty. */
public record Topic(Commands commands, String name, String context) {
  public void command(String name, String title, String keys, Runnable action) {
    add(name, title, keys, Operand.EDITOR, _ -> action.run());
  }

  public void onBuffer(String name, String title, String keys, Runnable action) {
    add(name, title, keys, Operand.BUFFER, _ -> action.run());
  }

  public void onWholeText(String name, String title, String keys, Consumer<View> action) {
    add(name, title, keys, Operand.WHOLE_TEXT, action);
  }

  public void onDocument(String name, String title, String keys, Runnable action) {
    add(name, title, keys, Operand.DOCUMENT, _ -> action.run());
  }

  public void onText(String name, String title, String keys, Consumer<View> action) {
    add(name, title, keys, Operand.TEXT, action);
  }

  /** A command that makes one undo step, labelled with its title. */
  public void edit(String name, String title, String keys, Function<State, Edit> function) {
    onText(name, title, keys, view -> view.apply(function.apply(view.state()), title));
  }

  public void select(String name, String title, String keys, Function<State, Selection> function) {
    onText(name, title, keys, view -> view.select(function.apply(view.state())));
  }

  void add(String command, String title, String keys, Operand operand, Consumer<View> action) {
    var parsed = new ArrayList<Key>();
    for (var written = new StringTokenizer(keys); written.hasMoreTokens(); ) {
      parsed.add(Key.parse(written.nextToken()));
    }
    commands.add(new Command(command, title, name, context, parsed, operand, action));
  }
}
