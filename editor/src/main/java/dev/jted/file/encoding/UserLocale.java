package dev.jted.file.encoding;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A locale such as {@code zh_TW.Big5}, in its parts, any of which may be empty.
 *
 * @param region the language with its country, such as {@code zh_TW}
 */
record UserLocale(String language, String region, String codeset) {
  /** One for the whole process, so that opening, search and transforms guess alike. */
  static final UserLocale OWN = of(System.getenv());

  /** The launcher may have replaced {@code LC_ALL}. Windows has none of the variables. */
  static UserLocale of(Map<String, String> variables) {
    String all = variables.containsKey("JTED_USER_LC_ALL") ? "JTED_USER_LC_ALL" : "LC_ALL";
    String name =
        Stream.of(all, "LC_CTYPE", "LANG")
            .map(variable -> variables.getOrDefault(variable, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElseGet(() -> Locale.getDefault().toString());
    String[] parts = name.split("[.@]", -1);
    return new UserLocale(parts[0].split("_", -1)[0], parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** A country that has a system of its own overrules its language. */
  boolean writes(WritingSystem system) {
    boolean byCountry =
        WritingSystem.ALL.stream().anyMatch(any -> any.languages().contains(region));
    return system.languages().contains(byCountry ? region : language);
  }

  boolean names(Charset charset) {
    return charset.name().equalsIgnoreCase(codeset)
        || charset.aliases().stream().anyMatch(codeset::equalsIgnoreCase);
  }
}
