package dev.jted.scripting;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Host} that holds the list of locations and the buffers' problems. */
public interface Locations {
  int NO_BUFFER = -1;

  /**
   * A span of a file, or with no path of a buffer. Lines and columns count from 1.
   *
   * @param text the line as the list quotes it
   * @param message what the list shows in place of the line
   */
  record Place(
      @Nullable String path,
      int buffer,
      int line,
      int column,
      int endLine,
      int endColumn,
      @Nullable String text,
      @Nullable String message) {}

  /** A problem: its place and message, the same span as offsets, and how bad it is. */
  record Complaint(Place place, long from, long to, String severity) {}

  List<Place> list();

  /** Replaces the list, and shows it. */
  void fill(List<Place> places);

  List<Complaint> problems(int buffer);
}
