package dev.jted.scripting;

import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script's unit, and why. A script that uses the line runs on each line whatever else it names,
 * and a plain parameter is the line whatever it is called: such scripts are older than the units.
 *
 * @param names the variables that the script takes, undeclared or from its parameter
 * @param takesObject whether its function is written as {@code ({lines}) => …}
 * @param parameter the name of the plain parameter that it uses; empty if there is none
 *     <p>The unit's variables are globals. A script that declares such a name hides ours by the
 *     language's own rules, and a script about lines pays nothing.
 */
record UnitChoice(Unit unit, Set<String> names, boolean takesObject, String parameter) {
  /** By the undeclared names alone, which is all that is known before the function is found. */
  static UnitChoice of(Variables script, Options options) throws ScriptException {
    Set<String> names = script.required();
    names.removeAll(options.definedAmong(names));
    return of(names, script.isUndeclared("line"), false, "");
  }

  private static UnitChoice of(
      Set<String> names, boolean usesLine, boolean takesObject, String parameter) {
    Unit unit = Unit.chosenBy(names);
    return new UnitChoice(
        usesLine && !unit.isPerLine() ? Unit.LINE : unit, names, takesObject, parameter);
  }

  /** This choice, once it is known what the factory's function does with its first argument. */
  UnitChoice given(FunctionNode factory) {
    FunctionNode function = Syntax.returnedFunction(factory);
    if (function == null) {
      return this;
    }
    Set<String> keys = keysOfFirstParameter(function);
    if (Unit.chosenBy(keys) != Unit.LINE) {
      keys.addAll(names);
      return of(keys, keys.contains("line"), true, "");
    }
    return Variables.of(factory).usesParameter(function, 0)
        ? of(names, true, false, function.getParameters().getFirst().getName())
        : this;
  }

  /** For a script whose parameter is named like a unit, and so may be meant as one. */
  @Nullable String misleadingParameter() {
    return List.of("fields", "lines", "text", "selection", "row", "rows", "json")
            .contains(parameter)
        ? "The parameter %1$s is one line, whatever its name. For the unit, write ({%1$s})"
            .formatted(parameter)
        : null;
  }

  /** What explains an error that a unit's name may have caused. */
  @Nullable String adviceOn(String error) {
    for (Unit other : Unit.values()) {
      for (String name : other.names()) {
        if (error.equals("ReferenceError: " + name + " is not defined")) {
          return whyThereIsNo(name, other);
        }
      }
    }
    if (unit == Unit.JSON && error.contains("BigInt")) {
      return "An integer beyond 2^53 is a BigInt: add 1n to it, not 1, and print an object without JSON.stringify";
    }
    if (error.matches("ReferenceError: (lineNumber|context) is not defined")) {
      return "A function takes it as a parameter: (line, lineNumber, context) => …";
    }
    return error.startsWith("TypeError: " + parameter + ".") ? misleadingParameter() : null;
  }

  private String whyThereIsNo(String name, Unit owner) {
    if (!names.contains(name)) {
      return "A script that assigns to " + name + " or tests it with typeof is not given it";
    }
    return owner == unit
        ? "It is only there in the transform, not in what runs before"
        : unit.isPerLine() || unit == Unit.SELECTION
            ? "A script that runs on each %s has no %s"
                .formatted(unit.isPerLine() ? "line" : "selection", name)
            : "A script that uses %s has no %s".formatted(unit.names().getFirst(), name);
  }

  private static Set<String> keysOfFirstParameter(FunctionNode function) {
    var keys = new HashSet<String>();
    for (Expression parameter : Syntax.patternsOf(function, 0)) {
      if (parameter instanceof ObjectNode pattern) {
        pattern.getElements().forEach(key -> keys.add(String.valueOf(key.getKeyName())));
      }
    }
    return keys;
  }
}
