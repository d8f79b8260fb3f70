package dev.jted.scripting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** A script that is ready to run as a transform, and what is known of it before it does. */
final class Program {
  private final String name;
  private final Factory factory;
  private final Source source;
  private final UnitChoice choice;
  private final boolean stateless;
  private final List<PlainRegex> replaceChain;

  Program(String script, String name, Prelude prelude) throws ScriptException {
    this.name = name;
    try {
      this.factory = new Factory(script, name);
      this.source = Source.newBuilder("js", factory.code(), "transform").buildLiteral();
      this.choice = factory.choice().given(factory.tree());
      this.stateless = unit() == Unit.LINE && Statelessness.isProven(factory.tree(), prelude);
      this.replaceChain = stateless ? ReplaceChain.of(factory.tree()) : List.of();
    } catch (StackOverflowError e) {
      throw new ScriptException("SyntaxError: The script is nested too deeply", name);
    }
  }

  String name() {
    return name;
  }

  Source factory() {
    return source;
  }

  Unit unit() {
    return choice.unit();
  }

  UnitChoice choice() {
    return choice;
  }

  /** The variables that a {@link Prelude} might define for it. */
  Set<String> wanted() {
    Set<String> names = factory.variables().wanted();
    Factory.ARGUMENTS.forEach(names::remove);
    unit().names().forEach(names::remove);
    return names;
  }

  Set<String> properties() {
    return factory.variables().properties();
  }

  Optional<String> remark() {
    if (factory.declaresAnew() && unit() != Unit.LINES && unit() != Unit.TEXT) {
      return Optional.of(
          unit().isPerLine()
              ? "Declarations rerun on each line. To carry a value along, use lines"
              : "Declarations rerun on each selection");
    }
    return Optional.ofNullable(choice.misleadingParameter());
  }

  /** Whether it waits for the last line with a variable that has forgotten the others. */
  boolean losesItsTotal() {
    return unit().isPerLine()
        && (properties().contains("last") || properties().contains("next"))
        && factory.resetsAVariable();
  }

  /** Whether no line can leave a trace, for a later line or for a later script. */
  boolean isStateless() {
    return stateless;
  }

  /** The regexes, if the program is nothing but a {@link ReplaceChain}. */
  List<PlainRegex> replaceChain() {
    return replaceChain;
  }

  ScriptException explain(PolyglotException fault) {
    String error = Faults.message(fault);
    String advice = choice.adviceOn(error);
    String message = advice == null ? error : error + ". " + advice;
    var place = Faults.place(fault);
    if (place != null && place.getSource().equals(source)) {
      return factory.errorInCode(place.getCharIndex(), message);
    }
    return place != null && place.getSource().getName().equals(Prelude.LIB)
        ? new ScriptException(error, Prelude.LIB, place.getStartLine(), place.getStartColumn(), -1)
        : new ScriptException(message, name);
  }
}
