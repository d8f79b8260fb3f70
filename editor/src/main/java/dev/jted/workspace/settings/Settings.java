package dev.jted.workspace.settings;

import dev.jted.text.Text;
import dev.jted.workspace.settings.KeyValues.Entry;
import dev.jted.workspace.settings.KeyValues.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of the options, and the user's key bindings as they were written. Immutable. */
public record Settings(
    Map<Option<?>, Object> values, List<Entry> bindings, List<Mistake> mistakes) {
  public static final Settings DEFAULT = new Settings(Map.of(), List.of(), List.of());

  private static final String BINDING = "key.";

  public static Settings parse(Text text) {
    var values = new HashMap<Option<?>, Object>();
    var bindings = new ArrayList<Entry>();
    List<Mistake> mistakes =
        KeyValues.read(
            text,
            entry -> {
              if (entry.key().startsWith(BINDING)) {
                bindings.add(
                    new Entry(
                        entry.line(), entry.key().substring(BINDING.length()), entry.value()));
              } else {
                Option<?> option = named(entry.key());
                values.put(option, value(option, entry.value()));
              }
            });
    return new Settings(values, bindings, mistakes);
  }

  /** What a new settings file starts as: every option, commented out at its default. */
  public static String template() {
    var out = new StringBuilder("# jted's settings. They apply when this file is saved.\n");
    for (Option<?> option : Option.all()) {
      out.append(option.equals(Option.VERSION) ? "" : "\n# " + option.help() + "\n# ");
      out.append(option.name()).append(" = ").append(option.fallback()).append('\n');
    }
    return out
        + """

        # Keys: key.KEY = COMMAND, or none. F1 lists the commands.
        # key.F5 = line.sort
        """;
  }

  public <T> T get(Option<T> option) {
    return option.cast(values.getOrDefault(option, option.fallback()));
  }

  public <T> Settings with(Option<T> option, T value) {
    var next = new HashMap<>(values);
    next.put(option, value);
    return new Settings(next, bindings, mistakes);
  }

  private static Option<?> named(String name) {
    for (Option<?> option : Option.all()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    throw new IllegalArgumentException("there is no option " + name);
  }

  private static Object value(Option<?> option, String written) {
    try {
      return option.parse(written);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          option.name() + " must be " + e.getMessage() + ", not \"" + written + "\"", e);
    }
  }
}
