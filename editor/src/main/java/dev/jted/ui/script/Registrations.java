package dev.jted.ui.script;

import dev.jted.task.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The commands, keys and hooks that scripts have added. Each belongs to a source, such as init.js
 * or the console, and all of a source's can be taken back.
 */
final class Registrations {
  private record Definition(String command, int callback) {}

  private final Map<String, List<Job>> bySource = new HashMap<>();
  private final Map<Integer, String> sourceOfCallback = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private String current = "";

  /** Attributes new registrations to a source, until the job is cancelled. */
  Job enter(String source) {
    String outer = current;
    current = source;
    return () -> current = outer;
  }

  /** The source that made a callback, which also owns whatever the callback registers. */
  String sourceOf(int callback) {
    return sourceOfCallback.getOrDefault(callback, current);
  }

  void add(Job removal) {
    bySource.computeIfAbsent(current, _ -> new ArrayList<>()).add(removal);
  }

  void add(int callback, Job removal) {
    sourceOfCallback.put(callback, current);
    add(removal);
  }

  void addCommand(String name, int callback, Job removal) {
    var definition = new Definition(name, callback);
    definitions.add(definition);
    add(callback, removal);
    add(() -> definitions.remove(definition));
  }

  OptionalInt callbackOf(String command) {
    return definitions.reversed().stream()
        .filter(each -> each.command.equals(command))
        .mapToInt(Definition::callback)
        .findFirst();
  }

  void dispose(String source) {
    bySource.getOrDefault(source, List.of()).forEach(Job::cancel);
    bySource.remove(source);
  }
}
