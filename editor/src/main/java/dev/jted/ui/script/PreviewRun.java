package dev.jted.ui.script;

import dev.jted.diff.DiffLine;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.workspace.rewrite.Tally;
import java.util.List;

/** One run of a script for the preview. A worker runs it while the owner polls it. */
interface PreviewRun {
  int SHOWN_CHANGES = 200;

  /** What a script is tried on. The preview starts anew when it is given an unequal one. */
  interface PreviewInput {
    PreviewRun newRun();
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
