package dev.jted.scripting;

import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.JoinPredecessorExpression;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ObjectNode;
import com.oracle.js.parser.ir.ParameterNode;
import com.oracle.js.parser.ir.TernaryNode;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables of a script that hold a part of its unit, as {@code item} does in {@code for
 * (const item of json.items)}. It goes by names, not scopes, and follows declarations, loops,
 * callbacks and the script's own functions.
 */
final class Aliases {
  /** How a value relates to the unit, from the loosest to the closest. */
  private enum Reach {
    NONE,
    /** A new array or object, whose items are parts. */
    COPY,
    PART
  }

  private static final Set<String> PICKING = Set.of("find", "findLast", "at", "pop", "shift");
  private static final Set<String> IN_PLACE = Set.of("sort", "reverse");
  private static final Set<String> COPYING =
      Set.of(
          "filter",
          "slice",
          "toSorted",
          "toReversed",
          "flat",
          "flatMap",
          "concat",
          "values",
          "entries",
          "groupBy");

  private final Map<String, Reach> variables = new HashMap<>();
  private final Map<String, FunctionNode> functions = new HashMap<>();

  Aliases(List<Node> script, String unit) {
    variables.put(unit, Reach.PART);
    for (Node node : script) {
      if (node instanceof VarNode variable
          && Syntax.bare(variable.getInit()) instanceof FunctionNode function) {
        functions.put(variable.getName().getName(), function);
      } else if (node instanceof BinaryNode binding
          && binding.getRhs() instanceof ParameterNode
          && binding.getLhs() instanceof ObjectNode pattern) {
        pattern.getElements().stream()
            .filter(property -> unit.equals(property.getKeyName()))
            .forEach(property -> bind(property.getValue(), Reach.PART));
      }
    }
    Map<String, Reach> before = Map.of();
    while (!before.equals(variables)) {
      before = Map.copyOf(variables);
      script.forEach(this::follow);
    }
  }

  /** Whether changing this value changes the unit. */
  boolean isPart(Expression value) {
    return reachOf(value) == Reach.PART;
  }

  boolean isOwnFunction(String name) {
    return functions.containsKey(name);
  }

  private void follow(Node node) {
    switch (node) {
      case VarNode variable -> bind(variable.getName(), reachOf(variable.getInit()));
      case BinaryNode binary when binary.isAssignment() ->
          bind(binary.getLhs(), reachOf(binary.getRhs()));
      case ForNode loop when loop.isForOf() -> bind(loop.getInit(), itemOf(loop.getModify()));
      case CallNode call -> followCall(call);
      default -> {}
    }
  }

  private void followCall(CallNode call) {
    List<Expression> arguments = call.getArgs();
    if (call.getFunction() instanceof AccessNode method && !arguments.isEmpty()) {
      int item = method.getProperty().startsWith("reduce") ? 1 : 0;
      bindParameter(functionOf(arguments.getFirst()), item, itemOf(method.getBase()));
    }
    for (int i = 0; i < arguments.size(); i++) {
      bindParameter(functionOf(call.getFunction()), i, reachOf(arguments.get(i)));
    }
  }

  private @Nullable FunctionNode functionOf(Expression value) {
    return switch (value) {
      case FunctionNode function -> function;
      case IdentNode name -> functions.get(name.getName());
      default -> null;
    };
  }

  private void bindParameter(@Nullable FunctionNode function, int index, Reach reach) {
    if (function == null || reach == Reach.NONE) {
      return;
    }
    if (index < function.getParameters().size()) {
      bind(function.getParameters().get(index), reach);
    }
    Syntax.patternsOf(function, index).forEach(pattern -> bind(pattern, reach));
  }

  private void bind(@Nullable Expression target, Reach reach) {
    if (reach == Reach.NONE) {
      return;
    }
    switch (target) {
      case IdentNode name -> variables.merge(name.getName(), reach, Aliases::closer);
      case ObjectNode pattern ->
          pattern.getElements().forEach(property -> bind(property.getValue(), Reach.PART));
      case LiteralNode<?> pattern when pattern.isArray() ->
          pattern.getElementExpressions().forEach(element -> bind(element, Reach.PART));
      case null, default -> {}
    }
  }

  private Reach itemOf(Expression collection) {
    return reachOf(collection) == Reach.NONE ? Reach.NONE : Reach.PART;
  }

  private Reach reachOf(@Nullable Expression value) {
    return switch (value) {
      case IdentNode name -> variables.getOrDefault(name.getName(), Reach.NONE);
      case BaseNode member -> itemOf(member.getBase());
      case JoinPredecessorExpression inner -> reachOf(inner.getExpression());
      case BinaryNode either when either.isLogical() || either.isAssignment() ->
          closer(reachOf(either.getLhs()), reachOf(either.getRhs()));
      case TernaryNode either ->
          closer(reachOf(either.getTrueExpression()), reachOf(either.getFalseExpression()));
      case UnaryNode spread when spread.isTokenType(TokenType.SPREAD_ARRAY) ->
          itemOf(spread.getExpression());
      case LiteralNode<?> array when array.isArray() -> copyOf(array.getElementExpressions());
      case CallNode call when call.getFunction() instanceof AccessNode method ->
          resultOf(method, call);
      case null, default -> Reach.NONE;
    };
  }

  private Reach resultOf(AccessNode method, CallNode call) {
    String name = method.getProperty();
    Expression base = method.getBase();
    if (COPYING.contains(name)) {
      return copyOf(Syntax.isName(base, "Object") ? call.getArgs() : List.of(base));
    }
    return PICKING.contains(name)
        ? itemOf(base)
        : IN_PLACE.contains(name) ? reachOf(base) : Reach.NONE;
  }

  private Reach copyOf(List<Expression> values) {
    return values.stream().anyMatch(value -> reachOf(value) != Reach.NONE)
        ? Reach.COPY
        : Reach.NONE;
  }

  private static Reach closer(Reach one, Reach other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
