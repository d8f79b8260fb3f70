package dev.jted.system;

import dev.jted.text.NameAndPlace;
import dev.jted.text.Position;
import java.nio.file.Path;
import java.util.Optional;

/** A file, and perhaps a place in it. */
public record Located(Path path, Optional<Position> place) {
  /** What a user means by a {@linkplain NameAndPlace name that may end in a place}. */
  public static Located of(String typed, Environment environment) {
    NameAndPlace parsed = NameAndPlace.parse(typed, environment::exists);
    return new Located(environment.resolveFile(parsed.name()), parsed.place());
  }
}
