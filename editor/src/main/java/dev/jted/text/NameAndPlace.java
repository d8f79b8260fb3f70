package dev.jted.text;

import java.util.Optional;
import java.util.function.Predicate;

/** What compilers and grep print: {@code NAME}, {@code NAME:LINE} or {@code NAME:LINE:COLUMN}. */
public record NameAndPlace(String name, Optional<Position> place) {
  /**
   * Takes the place off a name. A colon may follow it.
   *
   * @param exists tells a name that really has the colons in it, which wins
   */
  public static NameAndPlace parse(String typed, Predicate<String> exists) {
    var best = new NameAndPlace(typed, Optional.empty());
    if (typed.indexOf(':') <= 0 || exists.test(typed)) {
      return best;
    }
    String bare = typed.endsWith(":") ? typed.substring(0, typed.length() - 1) : typed;
    if (bare.length() < typed.length() && exists.test(bare)) {
      return new NameAndPlace(bare, Optional.empty());
    }
    for (int colon = bare.lastIndexOf(':'); colon > 0; colon = bare.lastIndexOf(':', colon - 1)) {
      Optional<Position> place = Position.parse(bare.substring(colon + 1));
      if (place.isEmpty()) {
        break;
      }
      best = new NameAndPlace(bare.substring(0, colon), place);
      if (exists.test(best.name)) {
        break;
      }
    }
    return best;
  }
}
