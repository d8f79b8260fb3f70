package dev.jted.ui.script;

import dev.jted.diff.DiffLine;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.workspace.rewrite.Tally;
import java.util.List;

/** One run of a script for the preview. A worker runs it, and the owner looks at it meanwhile. */
interface PreviewRun {
  int SHOWN_CHANGES = 200;

  /** What a script is tried on. The preview starts anew when it is given an unequal one. */
  interface PreviewInput {
    PreviewRun newRun();
  }

  void run(Transform transform) throws ScriptException;

  /** Grows for as long as the run gets on. */
  long progress();

  /** The text that it is at: "buffer", or a file's name. */
  String place();

  /** The number of the line after the last one done there. */
  long linesDone();

  /** How far it has come, such as "the first 9 lines". */
  String extent();

  Tally tally();

  /** The first changes. It is the same list for as long as they are the same. */
  List<DiffLine> rows();

  boolean isEmptiedByUndefined();

  /** What was passed over, as a sentence without its full stop, or nothing. */
  default String omissions() {
    return "";
  }
}
