package dev.jted.scripting;

import static com.oracle.js.parser.TokenType.ADD;
import static com.oracle.js.parser.TokenType.ASSIGN_DIV;
import static com.oracle.js.parser.TokenType.ASSIGN_MUL;
import static com.oracle.js.parser.TokenType.ASSIGN_SUB;
import static com.oracle.js.parser.TokenType.DIV;
import static com.oracle.js.parser.TokenType.EXP;
import static com.oracle.js.parser.TokenType.MOD;
import static com.oracle.js.parser.TokenType.MUL;
import static com.oracle.js.parser.TokenType.SUB;

import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys that a script calculates with, as {@code price} in {@code row.price > 2}. To
 * JavaScript the cell {@code 2,50} is no number, and such a filter would silently match nothing.
 */
final class NumericNames {
  private static final Set<TokenType> ARITHMETIC =
      Set.of(SUB, MUL, DIV, MOD, EXP, ASSIGN_SUB, ASSIGN_MUL, ASSIGN_DIV);
  private static final Set<String> CONVERSIONS =
      Set.of("Number", "parseFloat", "parseInt", "isNaN", "isFinite", "BigInt");

  private NumericNames() {}

  static Set<String> in(List<Node> script) {
    var names = new HashSet<String>();
    script.stream().flatMap(NumericNames::numbersIn).forEach(number -> add(number, names));
    for (Node node : script.reversed()) {
      if (node instanceof VarNode variable && names.contains(variable.getName().getName())) {
        add(variable.getInit(), names);
      }
    }
    return names;
  }

  /** The keys that it adds a number to, as in {@code row.age += 1}, which joins two strings. */
  static Set<String> joinedIn(List<Node> script) {
    var names = new HashSet<String>();
    for (Node node : script) {
      if (node instanceof BinaryNode sum
          && (sum.isTokenType(ADD) || sum.isTokenType(TokenType.ASSIGN_ADD))
          && sum.getLhs() instanceof BaseNode
          && isNumber(sum.getRhs())) {
        add(sum.getLhs(), names);
      }
    }
    return names;
  }

  /** The operands that an operation takes for numbers. */
  private static Stream<Expression> numbersIn(Node operation) {
    return switch (operation) {
      case UnaryNode unary when isNumber(unary) -> Stream.of(unary.getExpression());
      case BinaryNode binary
          when isNumber(binary)
              || (binary.isComparison()
                  && (isNumber(binary.getLhs()) || isNumber(binary.getRhs()))) ->
          Stream.of(binary.getLhs(), binary.getRhs());
      case CallNode call when isNumber(call) -> call.getArgs().stream();
      default -> Stream.of();
    };
  }

  private static boolean isNumber(Expression value) {
    return switch (value) {
      case LiteralNode<?> literal -> literal.getValue() instanceof Number;
      case UnaryNode unary -> unary.isTokenType(ADD) || unary.isTokenType(SUB);
      case BinaryNode binary -> ARITHMETIC.contains(binary.tokenType());
      case CallNode call when call.getFunction() instanceof IdentNode name ->
          CONVERSIONS.contains(name.getName());
      case CallNode call when call.getFunction() instanceof AccessNode method ->
          Syntax.isName(method.getBase(), "Math");
      default -> false;
    };
  }

  private static void add(@Nullable Expression number, Set<String> names) {
    String name =
        number instanceof BaseNode member
            ? Syntax.keyOf(member)
            : number instanceof IdentNode variable ? variable.getName() : null;
    if (name != null) {
      names.add(name);
    }
  }
}
