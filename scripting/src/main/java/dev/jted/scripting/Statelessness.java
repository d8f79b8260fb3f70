package dev.jted.scripting;

import com.oracle.js.parser.Lexer.RegexToken;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.ClassNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.IndexNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ObjectNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Scope;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import com.oracle.js.parser.ir.WithNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a transform keeps nothing between lines, or gives up. The proof:
 *
 * <ol>
 *   <li>The top level only names primitives, functions and regexes that have no position. So what
 *       outlives a line is those variables, those objects, and the built-in objects.
 *   <li>Only variables of inner functions are assigned, and no property ever is.
 *   <li>The only built-ins in reach are listed below. Their methods can be called but not taken as
 *       values, so those that change their receiver only ever meet an array, and by (1) no array
 *       outlives its line.
 * </ol>
 */
final class Statelessness extends NodeVisitor<LexicalContext> {
  private static final Set<String> GLOBALS =
      words(
          """
          undefined NaN Infinity String Number Boolean BigInt Array Math JSON Error parseInt
          parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent""");
  private static final Set<String> PROPERTIES = words("length index path language PI");
  private static final Set<String> METHODS =
      words(
          """
          at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf match
          matchAll normalize padEnd padStart repeat replace replaceAll search slice split
          startsWith substr substring toLowerCase toUpperCase toString trim trimEnd trimStart
          fromCharCode fromCodePoint exec test
          every filter find findIndex findLast flat flatMap forEach from isArray join map pop push
          reduce reverse shift some sort splice toReversed toSorted unshift
          abs ceil floor max min pow round sign sqrt trunc isInteger toFixed parse stringify""");
  private static final Set<TokenType> ARITHMETIC =
      Set.of(TokenType.SUB, TokenType.MUL, TokenType.DIV, TokenType.MOD);

  private final Scope topLevel;
  private boolean proven = true;

  private Statelessness(FunctionNode factory) {
    super(new LexicalContext());
    this.topLevel = factory.getBody().getScope();
  }

  static boolean isProven(FunctionNode factory) {
    var proof = new Statelessness(factory);
    factory.accept(proof);
    return proof.proven
        && factory.getBody().getStatements().stream().allMatch(Statelessness::isInert);
  }

  private static boolean isInert(Statement statement) {
    return switch (statement) {
      case VarNode variable -> isInert(variable.getInit());
      case ReturnNode result ->
          result.getExpression() instanceof IdentNode || isInert(result.getExpression());
      case ExpressionStatement directive -> isInert(directive.getExpression());
      default -> false;
    };
  }

  private static boolean isInert(@Nullable Expression value) {
    return switch (value) {
      case null -> true;
      case FunctionNode _ -> true;
      case LiteralNode<?> literal when literal.getValue() instanceof RegexToken regex ->
          !regex.getOptions().contains("g") && !regex.getOptions().contains("y");
      case LiteralNode<?> literal -> !literal.isArray();
      default -> false;
    };
  }

  @Override
  protected boolean enterDefault(Node node) {
    return require(
        switch (node) {
          case IdentNode name -> scopeOf(name) != null || GLOBALS.contains(name.getName());
          case AccessNode access -> PROPERTIES.contains(access.getProperty());
          case IndexNode element -> isNumber(element.getIndex());
          case BinaryNode binary -> !binary.isAssignment() || isLocal(binary.getLhs());
          case UnaryNode unary ->
              !unary.isTokenType(TokenType.DELETE)
                  && (!unary.isAssignment() || isLocal(unary.getExpression()));
          case ForNode loop -> !loop.isForInOrOf() || isLocal(loop.getInit());
          case FunctionNode function -> !function.isAsync() && !function.isGenerator();
          case ObjectNode _, ClassNode _, WithNode _ -> false;
          default -> true;
        });
  }

  @Override
  public boolean enterCallNode(CallNode call) {
    require(!call.isTaggedTemplateLiteral() && !call.isImport());
    if (!(call.getFunction() instanceof AccessNode method)) {
      return proven;
    }
    require(METHODS.contains(method.getProperty()));
    method.getBase().accept(this);
    call.getArgs().forEach(argument -> argument.accept(this));
    return false;
  }

  private boolean require(boolean condition) {
    proven &= condition;
    return proven;
  }

  /** Whether assigning to this changes only variables that end with the line. */
  private boolean isLocal(@Nullable Expression target) {
    return switch (target) {
      case null -> true; // A hole in an array pattern.
      case IdentNode name -> scopeOf(name) != null && !topLevel.equals(scopeOf(name));
      case LiteralNode<?> pattern when pattern.isArray() ->
          pattern.getElementExpressions().stream().allMatch(this::isLocal);
      default -> false;
    };
  }

  private @Nullable Scope scopeOf(IdentNode name) {
    // The parser declares "arguments" and "this" itself, and the factory's outlive the line.
    if (name.isThis() || name.getName().equals("arguments")) {
      return null;
    }
    Scope scope = lc.getCurrentScope();
    while (scope != null && !scope.hasSymbol(name.getName())) {
      scope = scope.getParent();
    }
    return scope;
  }

  /** Any other key could spell the name of a method. */
  private static boolean isNumber(Expression key) {
    return (key instanceof LiteralNode<?> literal && literal.getValue() instanceof Number)
        || (key instanceof BinaryNode && ARITHMETIC.contains(key.tokenType()));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split("\\s+"));
  }
}
