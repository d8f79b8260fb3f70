package dev.jted.scripting;

import static java.util.Objects.requireNonNull;

import com.oracle.js.parser.ir.FunctionNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** A script that is ready to run as a transform, and what is known of it before it does. */
final class Program {
  private final String name;
  private final Options options;
  private final Factory factory;
  private final Source source;
  private final UnitChoice choice;
  private final @Nullable RecordUse use;
  private final @Nullable List<String> keys;
  private final Optional<String> pitfall;
  private final boolean isExplicit;
  private final boolean stateless;
  private final boolean dependsOnItsKeysAlone;
  private final List<PlainRegex> replaceChain;

  Program(String script, String name, Options options) throws ScriptException {
    this.name = name;
    this.options = options;
    try {
      this.factory = new Factory(script, name, options);
      this.source = Source.newBuilder("js", factory.code(), "transform").buildLiteral();
      this.choice = factory.choice().given(factory.tree());
      this.use = unit().isStructured() ? factory.useOf(unit()) : null;
      this.keys = use != null && reachesOnlyItsKeys(use) ? List.copyOf(use.keys()) : null;
      this.pitfall = Pitfalls.in(factory.tree(), choice);
      FunctionNode function = Syntax.returnedFunction(factory.tree());
      this.isExplicit = function == null || !Syntax.returnsUnasked(function);
      this.stateless =
          (unit() == Unit.LINE || (unit().isStructured() && unit().isStreamed()))
              && options.begin == null
              && options.end == null
              && Statelessness.isProven(factory.tree(), options.prelude, unit());
      this.dependsOnItsKeysAlone =
          stateless && keys != null && function != null && !asksWhereItIs(function);
      this.replaceChain =
          stateless && unit() == Unit.LINE && options.printsLines()
              ? ReplaceChain.of(factory.tree())
              : List.of();
    } catch (StackOverflowError e) {
      throw new ScriptException("SyntaxError: The script is nested too deeply", name);
    }
  }

  private boolean reachesOnlyItsKeys(RecordUse records) throws ScriptException {
    return unit() != Unit.ROWS
        && records.usesOnlyItsKeys()
        && !choice.takesObject()
        && options.tableSeparator == null
        && !options.mayRead(unit().names().getFirst());
  }

  /** Whether it uses {@code lineNumber} or {@code context}, by whatever names. */
  private boolean asksWhereItIs(FunctionNode function) {
    Variables all = Variables.of(factory.tree());
    return all.usesParameter(function, 1) || all.usesParameter(function, 2);
  }

  /** Whether records that agree in its {@link #keys} have the same outcome. */
  boolean dependsOnItsKeysAlone() {
    return dependsOnItsKeysAlone;
  }

  Options options() {
    return options;
  }

  /** What it does with its records, for a unit that has them. */
  RecordUse use() {
    return requireNonNull(use);
  }

  /** The only keys of a record that it can reach; null if it may reach any. */
  @Nullable List<String> keys() {
    return keys;
  }

  /** For a script that edits: whether a value of its function comes from a {@code return}. */
  boolean isExplicit() {
    return isExplicit;
  }

  /** Whether it cannot do without a global variable. */
  boolean requires(String variable) {
    return factory.variables().required().contains(variable);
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
    if ((use != null && use.wastesItsValue()) || pitfall.isPresent()) {
      return warning();
    }
    if (unit().isStructured() && unit().isStreamed() && factory.resetsAVariable()) {
      return Optional.of(
          "Declarations rerun on each record. To carry a value along, use "
              + (unit() == Unit.ROW ? "rows" : "--begin"));
    }
    if (factory.declaresAnew() && (unit().isPerLine() || unit() == Unit.SELECTION)) {
      return Optional.of(
          unit().isPerLine()
              ? "Declarations rerun on each line. To carry a value along, use lines"
              : "Declarations rerun on each selection");
    }
    if (factory.returnsAfterDeclaringOnce() && unit().isStreamed()) {
      return Optional.of(
          "Declarations run once, as nothing before the return uses the "
              + (unit().isPerLine() ? "line" : "record"));
    }
    return Optional.ofNullable(choice.misleadingParameter());
  }

  /** Whether its top level has variables, and reruns for each line or record. */
  boolean declaresAnew() {
    return factory.declaresAnew();
  }

  /**
   * For one of the {@link Pitfalls}, or a lost value such as a total that forgets the other lines.
   */
  Optional<String> warning() {
    if (use != null && use.wastesItsValue() && options.end == null) {
      return Optional.of(
          "The script edits %s, so its last value is not used. To choose records by it, write return"
              .formatted(unit().names().getFirst()));
    }
    if (pitfall.isPresent()) {
      return pitfall;
    }
    boolean waits = properties().contains("last") || properties().contains("next");
    return unit().isStreamed() && waits && factory.resetsAVariable()
        ? Optional.of(
            "Declarations rerun on each %s. To carry a value along, declare it in --begin"
                .formatted(unit().isPerLine() ? "line" : "record"))
        : Optional.empty();
  }

  /** Whether it may read a number from JSON that is too large for it. */
  boolean parsesJson() {
    return factory.variables().isUndeclared("JSON") && properties().contains("parse");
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
    return place != null
            && Set.of(Prelude.LIB, Transform.BEGIN).contains(place.getSource().getName())
        ? new ScriptException(
            error, place.getSource().getName(), place.getStartLine(), place.getStartColumn(), -1)
        : new ScriptException(message, name);
  }
}
