package dev.jted.ui.script;

import dev.jted.diff.CellDiff;
import dev.jted.diff.DiffLine;
import dev.jted.diff.DiffListing;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.table.TableShape;
import dev.jted.workspace.rewrite.Tally;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.List;
import java.util.Optional;

/** One run of a script for the preview. A worker runs it while the owner polls it. */
interface PreviewRun {
  int SHOWN_CHANGES = 200;

  /** What a script is tried on. The preview starts anew when it is given an unequal one. */
  interface PreviewInput {
    PreviewRun newRun();

    /** The first text in it, for its columns or keys. Call it on a worker. */
    Optional<Subject> sample();
  }

  /** What to mark in changed lines: a table's cells, or else characters. */
  static DiffListing.ChangeMarker markerFor(Optional<TableShape> table) {
    return table
        .<DiffListing.ChangeMarker>map(shape -> new CellDiff(shape.dialect().separator()))
        .orElse(DiffListing.CHARACTERS);
  }

  /** Before the run: the table that the script will read, if it reads just one. */
  default Optional<TableShape> detectTable(Transform transform) throws ScriptException {
    return Optional.empty();
  }

  void run(Transform transform) throws ScriptException;

  /** A counter that grows while the run makes progress. */
  long progress();

  /** The name of the text being processed: "buffer", or a file's name. */
  String place();

  /** The number of the line after the last one done there. */
  long linesDone();

  /** How far it has come, such as "the first 9 lines". */
  String extent();

  Tally tally();

  /** The first changes. It is the same list for as long as they are the same. */
  List<DiffLine> rows();

  boolean isEmptiedByUndefined();

  /** A message about what was skipped, without a full stop; or empty. */
  default String omissions() {
    return "";
  }
}
