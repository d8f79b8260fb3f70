package dev.jted.workspace.settings;

import dev.jted.failure.Refusal;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import dev.jted.workspace.settings.KeyValues.Entry;
import dev.jted.workspace.settings.KeyValues.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The values of the options, and the user's key bindings as they were written. Immutable.
 *
 * @param byLanguage the values that hold for one language, in place of the general ones
 */
public record Settings(
    Map<Option<?>, Object> values,
    Map<Language, Map<Option<?>, Object>> byLanguage,
    FileLanguages fileLanguages,
    List<Entry> bindings,
    List<Mistake> mistakes) {
  public static final Settings DEFAULT =
      new Settings(Map.of(), Map.of(), new FileLanguages(), List.of(), List.of());

  static final String BINDING = "key.";
  static final String PATTERN = "language.";

  public static Settings parse(Text text) {
    var settings =
        new Settings(
            new HashMap<>(),
            new HashMap<>(),
            new FileLanguages(),
            new ArrayList<>(),
            new ArrayList<>());
    settings.mistakes.addAll(KeyValues.read(text, settings::read));
    return settings;
  }

  private void read(Entry entry) {
    String key = entry.key();
    int dot = key.indexOf('.');
    if (key.startsWith(BINDING)) {
      bindings.add(new Entry(entry.line(), key.substring(BINDING.length()), entry.value()));
    } else if (key.startsWith(PATTERN)) {
      fileLanguages.add(key.substring(PATTERN.length()), language(entry.value()));
    } else if (dot < 0) {
      values.put(named(key), value(named(key), entry.value()));
    } else {
      Option<?> option = named(key.substring(0, dot));
      if (!option.isPerLanguage()) {
        throw new IllegalArgumentException(option.name() + " cannot be set for one language");
      }
      byLanguage
          .computeIfAbsent(language(key.substring(dot + 1)), _ -> new HashMap<>())
          .put(option, value(option, entry.value()));
    }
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

        # For one language: OPTION.LANGUAGE = VALUE
        # indent-width.python = 2

        # The language of files: language.PATTERN = LANGUAGE
        # language.*.tpl = html

        # Keys: key.KEY = COMMAND, or none. F1 lists the commands.
        # key.F5 = line.sort
        """;
  }

  public <T> T get(Option<T> option) {
    return option.cast(values.getOrDefault(option, option.fallback()));
  }

  public void requireShellCommands() {
    if (!get(Option.SHELL_COMMANDS)) {
      throw new Refusal("Shell commands are off: see shell-commands in the settings.");
    }
  }

  /** The settings as they hold in a language. */
  public Settings of(Language language) {
    Map<Option<?>, Object> own = ownValues(language);
    if (own.isEmpty()) {
      return this;
    }
    var merged = new HashMap<>(values);
    merged.putAll(own);
    return new Settings(merged, Map.of(), fileLanguages, bindings, mistakes);
  }

  /** These settings with an option set to one value for every language. */
  public <T> Settings with(Option<T> option, T value) {
    var next = new HashMap<>(values);
    next.put(option, value);
    var languages = new HashMap<Language, Map<Option<?>, Object>>();
    byLanguage.forEach(
        (language, own) -> {
          var rest = new HashMap<>(own);
          rest.remove(option);
          languages.put(language, rest);
        });
    return new Settings(next, languages, fileLanguages, bindings, mistakes);
  }

  <T> Optional<T> explicit(Option<T> option) {
    return Optional.ofNullable(values.get(option)).map(option::cast);
  }

  boolean isSetFor(Language language, Option<?> option) {
    return ownValues(language).containsKey(option);
  }

  /** A dialect falls back on its language. */
  private Map<Option<?>, Object> ownValues(Language language) {
    if (byLanguage.isEmpty()) {
      return Map.of();
    }
    var own = new HashMap<>(language.dialectOf().map(this::ownValues).orElse(Map.of()));
    own.putAll(byLanguage.getOrDefault(language, Map.of()));
    return own;
  }

  private static Language language(String name) {
    return Languages.named(name)
        .orElseThrow(() -> new IllegalArgumentException("there is no language " + name));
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
