package dev.jted.ui.help;

import dev.jted.terminal.input.Key;
import dev.jted.ui.command.Command;
import dev.jted.ui.command.Commands;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The commands with their keys, by topic: the content of the help and of the manual's table. */
public final class KeyTable {
  /** One command. */
  public record KeyRow(List<String> keys, String title, String name) {}

  private KeyTable() {}

  public static Map<String, List<KeyRow>> of(Commands commands) {
    var topics = new LinkedHashMap<String, List<KeyRow>>();
    for (Command command : commands.all()) {
      List<String> keys = commands.keysOf(command.name()).stream().map(Key::toString).toList();
      topics
          .computeIfAbsent(command.topic(), _ -> new ArrayList<>())
          .add(new KeyRow(keys, command.title(), command.name()));
    }
    return topics;
  }
}
