package dev.jted.scripting;

import dev.jted.scripting.table.TableDetection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Transform} runs. It changes only a fresh copy, so one that is in use is constant.
 */
final class Options {
  Prelude prelude = new Prelude(null);
  @Nullable String separator;
  int headerLine = TableDetection.DETECT;
  boolean refusesDoubt;
  boolean endsAtStop;
  boolean hasPlainValues;
  @Nullable OnceCode begin;
  @Nullable OnceCode end;
  @Nullable Map<String, String> args;

  /** The separator of the table that results are written as, if they are. */
  @Nullable String tableSeparator;

  boolean allowsFormulas;
  @Nullable Consumer<String> log;
  Consumer<String> warnings = _ -> {};

  Options with(Consumer<Options> change) {
    var copy = new Options();
    copy.prelude = prelude;
    copy.separator = separator;
    copy.headerLine = headerLine;
    copy.refusesDoubt = refusesDoubt;
    copy.endsAtStop = endsAtStop;
    copy.hasPlainValues = hasPlainValues;
    copy.begin = begin;
    copy.end = end;
    copy.args = args;
    copy.tableSeparator = tableSeparator;
    copy.allowsFormulas = allowsFormulas;
    copy.log = log;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  /** These options for a script of a chain that is not the last, whose lines the next one reads. */
  Options beforeTheLast() {
    return with(
        options -> {
          options.end = null;
          options.tableSeparator = null;
        });
  }

  /** Whether the script's results are printed as lines, in the usual way. */
  boolean printsLines() {
    return end == null && tableSeparator == null;
  }

  TableDetection detection() {
    String given = "\\t".equals(separator) ? "\t" : separator;
    return new TableDetection(given, headerLine, refusesDoubt);
  }

  /**
   * Those of a script's undeclared names that the code before it defines, and so choose no unit.
   */
  Set<String> definedAmong(Set<String> names) throws ScriptException {
    var defined = new HashSet<String>();
    for (String name : names) {
      boolean isOfRecords = Unit.chosenBy(Set.of(name)).isStructured();
      if ((begin != null && begin.defines(name)) || (isOfRecords && prelude.defines(name))) {
        defined.add(name);
      }
    }
    return defined;
  }

  /** Whether code outside the script may read a global variable. */
  boolean mayRead(String name) throws ScriptException {
    return (begin != null && begin.variables().isUndeclared(name))
        || (end != null && end.variables().isUndeclared(name))
        || prelude.mentions(name);
  }
}
