package dev.jted.ui.command;

import dev.jted.failure.Refusal;
import dev.jted.task.Job;
import dev.jted.terminal.input.Key;
import dev.jted.workspace.document.View;
import dev.jted.workspace.settings.KeyValues.Entry;
import dev.jted.workspace.settings.KeyValues.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The command registry and the keymap. Keys, the palette, help and scripts all use it.
 *
 * <p>Bindings lie in three layers: a script's over the settings' over the defaults.
 */
public final class Commands {
  private static final String UNBOUND = "none";

  private final Map<String, Command> builtIn = new LinkedHashMap<>();
  private final Map<Key, String> fromSettings = new LinkedHashMap<>();
  private final List<Map.Entry<Key, String>> fromScripts = new ArrayList<>();

  /** Commands that scripts define. They override built-in ones, and later ones earlier ones. */
  private final List<Command> defined = new ArrayList<>();

  private final Map<String, Map<Key, Command>> byContext = new HashMap<>();
  private final Map<String, List<Key>> keysByName = new HashMap<>();
  private boolean isStale;

  public Topic topic(String name) {
    return topic(name, Command.EVERYWHERE);
  }

  /** A topic whose keys work only while a component with that context has the focus. */
  public Topic topic(String name, String context) {
    return new Topic(this, name, context);
  }

  /** Declares a command for each {@link DialogAction}. A script's call goes to the performer. */
  public void declareActions(Consumer<DialogAction> performer) {
    for (DialogAction action : DialogAction.values()) {
      // Each has a context of its own, since several actions may share a key.
      topic("In pickers, prompts, panels and lists", action.command)
          .add(
              action.command,
              action.title,
              action.keys,
              Command.Operand.COMPONENT,
              _ -> performer.accept(action));
    }
  }

  /** The actions that a key is bound to, those by the user's choice first. */
  public List<DialogAction> actionsOf(Key key) {
    refresh();
    var actions = new ArrayList<DialogAction>();
    for (DialogAction action : DialogAction.values()) {
      Command bound = keymap(action.command).get(key);
      if (bound != null) {
        actions.add(bound.defaultKeys().contains(key) ? actions.size() : 0, action);
      }
    }
    return actions;
  }

  /** Adds a command, or replaces the one of its name. */
  void add(Command command) {
    builtIn.put(command.name(), command);
    isStale = true;
  }

  /**
   * Adds a script's command until the job is cancelled. If it overrides a built-in command it
   * inherits that one's keys, and the built-in one still runs in prompts and panels.
   */
  public Job define(String name, String title, Runnable action, Predicate<View> isPane) {
    Command old = builtIn.get(name);
    Command command =
        old == null
            ? new Command(
                name,
                title,
                "From scripts",
                Command.EVERYWHERE,
                List.of(),
                Command.Operand.EDITOR,
                _ -> action.run())
            : old.with(
                title,
                view -> {
                  if (isPane.test(view)) {
                    action.run();
                  } else {
                    old.action().accept(view);
                  }
                });
    return addUntilCancelled(defined, command);
  }

  /** Wraps a command's action. The new action is handed the old one. */
  public void reroute(String name, Consumer<Runnable> action) {
    Command old = named(name);
    add(old.with(old.title(), view -> action.accept(() -> old.action().accept(view))));
  }

  public List<Command> all() {
    var all = new LinkedHashMap<>(builtIn);
    defined.forEach(command -> all.put(command.name(), command));
    return List.copyOf(all.values());
  }

  public Optional<Command> find(String name) {
    for (Command command : defined.reversed()) {
      if (command.name().equals(name)) {
        return Optional.of(command);
      }
    }
    return Optional.ofNullable(builtIn.get(name));
  }

  public Command named(String name) {
    return find(name)
        .orElseThrow(() -> new Refusal("There is no command " + name + ". F1 lists them."));
  }

  /** The command for a key: from the first context that binds it, else the global one. */
  public Optional<Command> lookUp(List<String> contexts, Key key) {
    refresh();
    for (String context : contexts) {
      Command command = keymap(context).get(key);
      if (command != null) {
        return Optional.of(command);
      }
    }
    return Optional.ofNullable(keymap(Command.EVERYWHERE).get(key));
  }

  public List<Key> keysOf(String name) {
    refresh();
    return keysByName.getOrDefault(name, List.of());
  }

  /** The first key of a command, or nothing. */
  public String keyOf(String name) {
    return keyOf(name, "");
  }

  public String keyOf(String name, String ifUnbound) {
    List<Key> keys = keysOf(name);
    return keys.isEmpty() ? ifUnbound : keys.getFirst().toString();
  }

  /** Binds a key for a script, until the job is cancelled. */
  public Job bind(Key key, String name) {
    return addUntilCancelled(
        fromScripts, Map.entry(key, name.equals(UNBOUND) ? name : named(name).name()));
  }

  /** Takes the settings' bindings. One for an unknown command waits for a script to define it. */
  public List<Mistake> rebind(List<Entry> bindings) {
    fromSettings.clear();
    isStale = true;
    var mistakes = new ArrayList<Mistake>();
    for (Entry binding : bindings) {
      try {
        fromSettings.put(Key.parse(binding.key()), binding.value());
        if (!binding.value().equals(UNBOUND) && find(binding.value()).isEmpty()) {
          mistakes.add(new Mistake(binding.line(), "there is no command " + binding.value()));
        }
      } catch (IllegalArgumentException e) {
        mistakes.add(new Mistake(binding.line(), String.valueOf(e.getMessage())));
      }
    }
    return mistakes;
  }

  @SuppressWarnings("ReferenceEquality") // Two scripts may have made equal entries.
  private <T> Job addUntilCancelled(List<T> layer, T entry) {
    layer.add(entry);
    isStale = true;
    return () -> isStale |= layer.removeIf(each -> each == entry);
  }

  private void refresh() {
    if (!isStale) {
      return;
    }
    isStale = false;
    byContext.clear();
    for (Command command : all()) {
      for (Key key : command.defaultKeys()) {
        keymap(command.context()).put(key, command);
      }
    }
    fromSettings.forEach(this::overlay);
    fromScripts.forEach(binding -> overlay(binding.getKey(), binding.getValue()));
    keysByName.clear();
    for (Map<Key, Command> keymap : byContext.values()) {
      keymap.forEach(
          (key, command) ->
              keysByName.computeIfAbsent(command.name(), _ -> new ArrayList<>()).add(key));
    }
  }

  private Map<Key, Command> keymap(String context) {
    return byContext.computeIfAbsent(context, _ -> new LinkedHashMap<>());
  }

  private void overlay(Key key, String name) {
    if (name.equals(UNBOUND)) {
      keymap(Command.EVERYWHERE).remove(key);
    } else {
      find(name).ifPresent(command -> keymap(command.context()).put(key, command));
    }
  }
}
