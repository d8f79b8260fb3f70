package dev.jted.ui.script;

import dev.jted.scripting.ScriptException;
import java.util.ArrayList;

/** Says what went wrong in a script, and where. */
final class ScriptErrors {
  static final String WOULD_DROP_LISTED =
      "The script returned nothing, so the listed lines would be dropped.";

  private ScriptErrors() {}

  static String wouldEmpty(String subject) {
    return "The script returned nothing, so " + subject + " would be emptied.";
  }

  /** The message for a transform's error. The subject is "buffer", or a file's name. */
  static String inTransform(ScriptException error, String subject) {
    var places = new ArrayList<String>();
    if (error.scriptLine() > 0) {
      places.add(error.scriptName() + " line " + error.scriptLine());
    }
    if (error.inputLine() >= 0) {
      places.add(subject + " line " + (error.inputLine() + 1));
    }
    return error.getMessage() + (places.isEmpty() ? "" : " (" + String.join(", ", places) + ")");
  }
}
