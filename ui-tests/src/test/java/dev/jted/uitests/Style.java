package dev.jted.uitests;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * How a cell looks. A colour is {@code "#cba6f7"}, a palette index such as {@code "5"}, or {@code
 * "default"}. Effects are {@code bold}, {@code dim}, {@code italic}, {@code underline} and {@code
 * reverse}.
 */
record Style(String foreground, String background, Set<String> effects) {
  static final Style DEFAULT = new Style("default", "default", Set.of());

  /** By SGR code; the code plus 20 turns one off. */
  private static final List<String> EFFECTS =
      List.of("", "bold", "dim", "italic", "underline", "blink", "", "reverse", "hidden", "struck");

  /** This style after an SGR sequence with these parameters. */
  Style after(String parameters) {
    Iterator<Integer> codes =
        Arrays.stream(parameters.split(";", -1))
            .map(code -> Integer.valueOf("0" + code.replaceAll(":.*", "")))
            .iterator();
    Style style = this;
    while (codes.hasNext()) {
      style = style.after(codes.next(), codes);
    }
    return style;
  }

  private Style after(int code, Iterator<Integer> rest) {
    if (code == 0) {
      return DEFAULT;
    }
    var changed = new HashSet<>(effects);
    switch (code / 10) {
      case 0 -> changed.add(EFFECTS.get(code));
      case 2 ->
          changed.removeAll(code == 22 ? Set.of("bold", "dim") : Set.of(EFFECTS.get(code - 20)));
      case 3, 9 -> {
        return new Style(colour(code, rest), background, effects);
      }
      case 4, 10 -> {
        return new Style(foreground, colour(code, rest), effects);
      }
      default -> {}
    }
    return new Style(foreground, background, Set.copyOf(changed));
  }

  private static String colour(int code, Iterator<Integer> rest) {
    return switch (code % 10) {
      case 9 -> "default";
      case 8 ->
          rest.next() == 5
              ? rest.next().toString()
              : "#%02x%02x%02x".formatted(rest.next(), rest.next(), rest.next());
      default -> String.valueOf(code % 10 + (code >= 90 ? 8 : 0));
    };
  }
}
