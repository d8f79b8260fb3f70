package dev.jted.scripting;

import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ObjectNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.TemplateLiteralNode;
import com.oracle.js.parser.ir.TernaryNode;
import com.oracle.js.parser.ir.UnaryNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a script does with {@code row}, {@code rows} or {@code json}, read from its text. Whether it
 * edits cannot be left to the run: {@code row.a > 1 && (row.b = 0)} must also keep the records that
 * it does not change.
 */
final class RecordUse {
  /** Array methods that are only ever called to change the array. */
  private static final Set<String> CHANGING = Set.of("push", "unshift", "splice", "fill");

  /** Those that may be called for their value, and are edits only as a script's last step. */
  private static final Set<String> REARRANGING = Set.of("sort", "reverse", "pop", "shift");

  private static final Set<String> REACHING_ANY_GLOBAL =
      Set.of("eval", "Function", "globalThis", "this", "arguments");

  private final String unit;
  private final List<Node> nodes;
  private final Aliases aliases;
  private final Set<String> keys = new LinkedHashSet<>();
  private final Set<String> assigned = new LinkedHashSet<>();
  private final Set<String> deleted = new LinkedHashSet<>();
  private final Set<String> numeric;
  private final @Nullable Statement last;
  private boolean edits;
  private boolean mayEdit;
  private boolean mayWrite;
  private boolean replacesUnit;
  private boolean deletesAnyKey;

  /** How many mentions of the unit are not followed by a key that is spelled out. */
  private int bareMentions;

  RecordUse(FunctionNode script, String unit) {
    this.unit = unit;
    this.nodes = Syntax.nodesOf(script);
    this.aliases = new Aliases(nodes, unit);
    this.numeric = NumericNames.in(nodes);
    this.last = lastStatementOf(script);
    nodes.forEach(this::note);
    if (last != null) {
      edits |= lastSteps(last).anyMatch(this::rearranges);
      mayEdit = lastSteps(last).anyMatch(this::lends) || (mayWrite && hasNoValue(last));
      edits |= mayEdit && !(last instanceof ExpressionStatement) && hasNoValue(last);
    }
  }

  /** Whether it assigns to, deletes from or rearranges its unit. */
  boolean edits() {
    return edits;
  }

  /**
   * Whether it may edit its unit in a way that cannot be traced, as through a function from
   * elsewhere. Then {@code undefined} keeps the record.
   */
  boolean mayEdit() {
    return mayEdit;
  }

  /** Whether it may change the property of any object at all. */
  boolean mayWrite() {
    return mayWrite;
  }

  /** Whether it assigns to the unit's variable itself. */
  boolean replacesUnit() {
    return replacesUnit;
  }

  /** The keys that it spells out after the unit's name. */
  Set<String> keys() {
    return keys;
  }

  /** Whether those are all that it can reach. */
  boolean usesOnlyItsKeys() {
    return bareMentions == 0;
  }

  /** The keys of the unit that it assigns, in the order of the text. */
  Set<String> assigned() {
    return assigned;
  }

  /** The keys that it deletes from any object. */
  Set<String> deleted() {
    return deleted;
  }

  /** Whether it also deletes by a computed key. */
  boolean deletesAnyKey() {
    return deletesAnyKey;
  }

  /** The keys and variables that it calculates with. */
  Set<String> numeric() {
    return numeric;
  }

  /** The keys that it adds a number to, as they are. */
  Set<String> joined() {
    return NumericNames.joinedIn(nodes);
  }

  /** Whether its last expression plainly gives text or data, and so is no filter. */
  boolean printsValues() {
    return !edits && resultsOf(last).anyMatch(this::isData);
  }

  /** Whether it ends with just its unit, which is then kept even if it is JSON's false or null. */
  boolean givesItsUnit() {
    return last instanceof ExpressionStatement statement
        && Syntax.isName(statement.getExpression(), unit);
  }

  /** Whether it edits, and then ends with an expression that is there for its value alone. */
  boolean wastesItsValue() {
    return edits
        && last instanceof ExpressionStatement statement
        && (isData(statement.getExpression())
            || (statement.getExpression() instanceof BinaryNode test && test.isComparison())
            || Set.of("filter", "map", "slice", "reduce")
                .contains(methodOf(statement.getExpression())))
        && Syntax.nodesOf(last).stream().noneMatch(node -> Syntax.targetOf(node) != null);
  }

  private void note(Node node) {
    Expression target = Syntax.targetOf(node);
    if (target != null) {
      noteWrite(target, node instanceof UnaryNode unary && unary.isTokenType(TokenType.DELETE));
    }
    if (node instanceof IdentNode name && !name.isPropertyName()) {
      bareMentions +=
          name.getName().equals(unit) || REACHING_ANY_GLOBAL.contains(name.getName()) ? 1 : 0;
    } else if (node instanceof BaseNode member && Syntax.isName(member.getBase(), unit)) {
      String key = Syntax.keyOf(member);
      if (key != null && !member.isFunction()) {
        keys.add(key);
        bareMentions--;
      }
    } else if (node instanceof CallNode call) {
      noteCall(call);
    }
  }

  private void noteWrite(Expression target, boolean deletes) {
    if (target instanceof BaseNode member) {
      String key = Syntax.keyOf(member);
      mayWrite = true;
      edits |= aliases.isPart(member.getBase());
      deletesAnyKey |= deletes && key == null;
      if (key != null && (deletes || Syntax.isName(member.getBase(), unit))) {
        (deletes ? deleted : assigned).add(key);
      }
    } else if (Syntax.isName(target, unit) && !((IdentNode) target).isInitializedHere()) {
      edits = true;
      replacesUnit = true;
    } else if (target instanceof LiteralNode<?> pattern && pattern.isArray()) {
      pattern.getElementExpressions().stream()
          .filter(BaseNode.class::isInstance)
          .forEach(part -> noteWrite(part, false));
    } else if (target instanceof ObjectNode pattern) {
      pattern.getElements().stream()
          .map(part -> part.getValue())
          .filter(BaseNode.class::isInstance)
          .forEach(part -> noteWrite(part, false));
    }
  }

  private void noteCall(CallNode call) {
    List<Expression> arguments = call.getArgs();
    if (call.getFunction() instanceof AccessNode method) {
      boolean assigns =
          Syntax.isName(method.getBase(), "Object") && method.getProperty().equals("assign");
      mayWrite |=
          assigns
              || Syntax.isName(method.getBase(), "Reflect")
              || method.getProperty().startsWith("definePropert");
      edits |=
          assigns
              ? !arguments.isEmpty() && aliases.isPart(arguments.getFirst())
              : CHANGING.contains(method.getProperty()) && aliases.isPart(method.getBase());
    }
    mayWrite |= lends(call);
  }

  /** Whether it hands a part of the unit to a function from elsewhere. */
  private boolean lends(Node node) {
    if (!(node instanceof CallNode call) || call.getArgs().isEmpty()) {
      return false;
    }
    return methodOf(call).equals("forEach")
        ? isForeign(call.getArgs().getFirst())
        : isForeign(call.getFunction()) && call.getArgs().stream().anyMatch(aliases::isPart);
  }

  private boolean isForeign(Expression function) {
    return function instanceof IdentNode name
        && !aliases.isOwnFunction(name.getName())
        && !Statelessness.GLOBALS.contains(name.getName());
  }

  private boolean rearranges(Node node) {
    return node instanceof CallNode call
        && call.getFunction() instanceof AccessNode method
        && REARRANGING.contains(method.getProperty())
        && aliases.isPart(method.getBase());
  }

  /** What a script ends with: the source of its value, or all of a last statement that has none. */
  private static Stream<? extends Node> lastSteps(Statement last) {
    return hasNoValue(last) ? Syntax.nodesOf(last).stream() : resultsOf(last);
  }

  private static boolean hasNoValue(Statement statement) {
    return resultsOf(statement).allMatch(result -> methodOf(result).equals("forEach"))
        && !Syntax.returns(statement);
  }

  private boolean isData(Expression value) {
    return switch (value) {
      case BaseNode member -> Syntax.isName(member.getBase(), unit);
      case LiteralNode<?> literal -> literal.isString() || literal.isArray();
      case TemplateLiteralNode _, ObjectNode _ -> true;
      default -> value.isTokenType(TokenType.ADD);
    };
  }

  private static String methodOf(Expression value) {
    return value instanceof CallNode call && call.getFunction() instanceof AccessNode method
        ? method.getProperty()
        : "";
  }

  /** The expressions that a statement's value may come from. */
  private static Stream<Expression> resultsOf(@Nullable Node code) {
    return switch (code) {
      case ExpressionStatement statement -> resultsOf(Syntax.bare(statement.getExpression()));
      case ReturnNode statement -> resultsOf(Syntax.bare(statement.getExpression()));
      case BinaryNode both when both.isLogical() || both.isTokenType(TokenType.COMMARIGHT) ->
          resultsOf(Syntax.bare(both.getRhs()));
      case TernaryNode either ->
          Stream.of(either.getTrueExpression(), either.getFalseExpression())
              .flatMap(branch -> resultsOf(Syntax.bare(branch)));
      case Expression value -> Stream.of(value);
      case null, default -> Stream.empty();
    };
  }

  /** That of the script, or of the function that is all of it. */
  private static @Nullable Statement lastStatementOf(FunctionNode script) {
    List<Statement> statements = Syntax.statementsOf(script);
    Statement last = statements.isEmpty() ? null : statements.getLast();
    FunctionNode function = last == null ? null : Syntax.functionIn(last);
    return function == null ? last : lastStatementOf(function);
  }
}
