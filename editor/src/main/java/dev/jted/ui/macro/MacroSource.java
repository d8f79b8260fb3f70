package dev.jted.ui.macro;

import dev.jted.ui.core.ScriptCall;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the steps of a macro as JavaScript, a call on each line. */
final class MacroSource {
  private static final String USE_SELECTION =
      "'use selection'; // Runs once on the selected lines, and not once for each.\n";
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^(['\"])use selection\\1");

  private MacroSource() {}

  static String of(List<ScriptCall> calls, boolean usesSelection) {
    var source = new StringBuilder(usesSelection ? USE_SELECTION : "");
    for (int from = 0, to; from < calls.size(); from = to) {
      to = from + 1;
      while (to < calls.size() && joins(calls.get(from), calls.get(to))) {
        to++;
      }
      source.append(statement(calls.subList(from, to))).append('\n');
    }
    return source.toString();
  }

  static boolean usesSelection(String source) {
    return DIRECTIVE.matcher(source).find();
  }

  private static boolean joins(ScriptCall first, ScriptCall next) {
    return switch (first.function()) {
      case "type" -> next.function().equals("type");
      case "run" -> next.equals(first);
      default -> false;
    };
  }

  private static String statement(List<ScriptCall> joined) {
    ScriptCall call = joined.getFirst();
    var arguments = new ArrayList<String>();
    var options = new ArrayList<String>();
    call.flags().forEach(flag -> options.add(flag + ": true"));
    if (call.function().equals("type")) {
      var typed = new StringBuilder();
      joined.forEach(each -> typed.append(each.arguments().getFirst()));
      arguments.add(ScriptCall.literal(typed.toString()));
    } else {
      call.arguments().forEach(argument -> arguments.add(ScriptCall.literal(argument)));
      if (joined.size() > 1) {
        options.add("times: " + joined.size());
      }
    }
    if (!options.isEmpty()) {
      arguments.add("{ " + String.join(", ", options) + " }");
    }
    return "editor." + call.function() + "(" + String.join(", ", arguments) + ");";
  }
}
