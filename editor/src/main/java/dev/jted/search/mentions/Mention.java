package dev.jted.search.mentions;

import dev.jted.text.Position;
import java.nio.file.Path;

/**
 * A place that a line of output names.
 *
 * @param from where in the line the file's name starts
 * @param to where in the line the place ends
 */
public record Mention(Path file, Position place, String message, int from, int to) {
  Mention withMessage(String other) {
    return new Mention(file, place, other, from, to);
  }

  Mention at(Position other) {
    return new Mention(file, other, message, from, to);
  }
}
