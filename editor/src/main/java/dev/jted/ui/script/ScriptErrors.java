package dev.jted.ui.script;

import dev.jted.scripting.ScriptException;
import dev.jted.ui.command.Commands;
import java.util.ArrayList;

/** Says what went wrong in a script, and where. */
final class ScriptErrors {
  static final String WOULD_DROP_LISTED =
      "The script returned nothing, so the listed lines would be dropped.";

  /** The shell's flags for a table's form, which the panel does not have. */
  private static final String TABLE_FLAGS = "-F, --header-row N or --no-header";

  private ScriptErrors() {}

  /** A message with the panel's key for a table's form in place of the shell's flags. */
  static String withTableKey(String message, Commands commands) {
    String name = "transform.table";
    return message
        .replace(TABLE_FLAGS, commands.keyOf(name, "the command " + name))
        .replace("--header-row ", "Header line ");
  }

  /** The message for an error that only lib.js can have caused. */
  static String inLib(ScriptException error) {
    return error.getMessage() + " (" + error.scriptName() + " line " + error.scriptLine() + ")";
  }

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
