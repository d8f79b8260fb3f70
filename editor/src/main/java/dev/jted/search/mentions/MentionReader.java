package dev.jted.search.mentions;

import dev.jted.file.TextFiles;
import dev.jted.text.Columns;
import dev.jted.text.Position;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a program's output line by line, for the places that need their neighbours too. */
public final class MentionReader {
  /** Lines that only say how the compiler got to an error, which rule ran it, or sum up. */
  private static final Pattern ASIDE =
      Pattern.compile("In file included from | {17}from |\\S*make(?:\\[\\d+])?: |Found \\d+ error");

  private static final Pattern QUOTED_SOURCE = Pattern.compile(" *\\d+ \\| ");
  private static final Pattern CARET = Pattern.compile(" +\\| ([ ~]*)\\^");

  /** What gcc takes a tab for when it counts columns. */
  private static final int TAB_WIDTH = 8;

  private static final long LARGEST_SOURCE = 16 << 20;

  private final NamedFiles files;
  private final Consumer<Mention> found;
  private String previous = "";

  /** A place that is held back, since the two lines after it may say how its column counts. */
  private @Nullable Mention held;

  /** The last place with a caret under its very column, which thus counts cells, as gcc's does. */
  private @Nullable Mention lastInCells;

  private @Nullable Path lastRead;
  private Text lastText = Text.EMPTY;

  public MentionReader(NamedFiles files, Consumer<Mention> found) {
    this.files = files;
    this.found = found;
  }

  public void read(String line) {
    if (held != null) {
      if (QUOTED_SOURCE.matcher(line).lookingAt()) {
        return;
      }
      Matcher caret = CARET.matcher(line);
      if (caret.lookingAt() && caret.group(1).length() == held.place().column()) {
        lastInCells = held;
      }
      flush();
    }
    files.follow(line);
    held =
        Mentions.first(line, 0, files)
            .filter(_ -> !ASIDE.matcher(line).lookingAt())
            .map(
                mention ->
                    mention.message().equals("-->") ? mention.withMessage(previous) : mention)
            .orElse(null);
    previous = line;
  }

  /** Gives the last place, for when no more output is at hand. */
  public void flush() {
    if (held != null) {
      // A note on the same place has no caret of its own.
      boolean isInCells =
          lastInCells != null
              && lastInCells.file().equals(held.file())
              && lastInCells.place().equals(held.place());
      found.accept(isInCells ? countedInCells(held) : held);
    }
    held = null;
  }

  private Mention countedInCells(Mention mention) {
    try {
      if (!mention.file().equals(lastRead)) {
        boolean fits = Files.size(mention.file()) <= LARGEST_SOURCE;
        lastText = fits ? TextFiles.read(mention.file()).text() : Text.EMPTY;
        lastRead = mention.file();
      }
    } catch (IOException e) {
      return mention;
    }
    Position place = mention.place();
    if (place.line() >= lastText.lineCount() || lastText.isEmpty()) {
      return mention;
    }
    long offset = Columns.at(lastText, place.line(), place.column(), TAB_WIDTH).offset();
    return mention.at(Position.of(lastText, offset));
  }
}
