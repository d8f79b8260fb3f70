package dev.jted.ui.textarea;

import dev.jted.diff.Hunk;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.List;

/** What is marked in a text besides its selection: differences from git, and matches. */
public record Decorations(List<Hunk> hunks, Matches matches) {
  public static final Matches NO_MATCHES = (_, _, _) -> List.of();
  public static final Decorations NONE = new Decorations(List.of(), NO_MATCHES);

  /** Finds the spans to mark between two offsets. */
  @FunctionalInterface
  public interface Matches {

    List<Range> within(Text text, long from, long to);

    /** Called when they are no longer shown. */
    default void close() {}
  }
}
