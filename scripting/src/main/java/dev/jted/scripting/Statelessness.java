package dev.jted.scripting;

import com.oracle.js.parser.Lexer.RegexToken;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Block;
import com.oracle.js.parser.ir.BlockExpression;
import com.oracle.js.parser.ir.BlockStatement;
import com.oracle.js.parser.ir.BreakNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.CaseNode;
import com.oracle.js.parser.ir.CatchNode;
import com.oracle.js.parser.ir.ContinueNode;
import com.oracle.js.parser.ir.EmptyNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.IfNode;
import com.oracle.js.parser.ir.IndexNode;
import com.oracle.js.parser.ir.JoinPredecessorExpression;
import com.oracle.js.parser.ir.LabelNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ParameterNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Scope;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.SwitchNode;
import com.oracle.js.parser.ir.TemplateLiteralNode.UntaggedTemplateLiteralNode;
import com.oracle.js.parser.ir.TernaryNode;
import com.oracle.js.parser.ir.ThrowNode;
import com.oracle.js.parser.ir.TryNode;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import com.oracle.js.parser.ir.WhileNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a line's result depends on no other line, or gives up. A kind of syntax, an operator,
 * a global or a method that is not listed here ends the proof, and so does reading a property that
 * could give a built-in object.
 *
 * <ol>
 *   <li>The top level only names primitives, functions and regexes that have no position. So what
 *       outlives a line is those variables, those objects, the built-in objects and the context.
 *   <li>Only variables of inner functions are assigned, and no property but a record's own.
 *   <li>The only built-ins in reach are listed below. Their methods can be called but not taken as
 *       values, so those that change their receiver only ever meet an array, and by (1) no array
 *       outlives its line.
 *   <li>The context arrives in one named parameter, which is only asked for a listed property. So
 *       nothing else gets hold of it, and nothing reads the neighbouring lines.
 * </ol>
 *
 * <p>The proof works on the tree of GraalJS's internal parser, so rerun the tests with care on a
 * new GraalJS. Workers get lines without their neighbours, so a mistake in it cannot make them race
 * on the input.
 */
final class Statelessness extends NodeVisitor<LexicalContext> {
  static final Set<String> GLOBALS =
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

  /** Each property that leads from a value in reach to an object. A test holds it complete. */
  static final Set<String> BUILT_IN = words(Resources.text("built-in-properties.txt"));

  private static final Set<TokenType> ARITHMETIC = operators("SUB MUL DIV MOD");
  private static final Set<TokenType> PURE_OPERATORS =
      operators(
          """
          ADD SUB MUL DIV MOD EXP BIT_AND BIT_OR BIT_XOR BIT_NOT SHL SAR SHR EQ NE EQ_STRICT
          NE_STRICT LT LE GT GE AND OR NOT NULLISHCOALESC COMMARIGHT IN INSTANCEOF TYPEOF VOID NEW
          SPREAD_ARGUMENT SPREAD_ARRAY NAMEDEVALUATION""");

  /** Syntax that does nothing but evaluate its parts, each of which is judged in turn. */
  private static final Set<Class<? extends Node>> STRUCTURE =
      Set.of(
          Block.class,
          BlockExpression.class,
          BlockStatement.class,
          BreakNode.class,
          CaseNode.class,
          CatchNode.class,
          ContinueNode.class,
          EmptyNode.class,
          ExpressionStatement.class,
          IfNode.class,
          JoinPredecessorExpression.class,
          LabelNode.class,
          ReturnNode.class,
          SwitchNode.class,
          TernaryNode.class,
          ThrowNode.class,
          TryNode.class,
          UntaggedTemplateLiteralNode.class,
          VarNode.class,
          WhileNode.class);

  private static final int CONTEXT_PARAMETER = 2;

  private final Prelude prelude;
  private final Unit unit;
  private final Scope topLevel;
  private final @Nullable String contextName;
  private boolean proven = true;

  private Statelessness(FunctionNode factory, FunctionNode ofALine, Prelude prelude, Unit unit) {
    super(new LexicalContext());
    this.prelude = prelude;
    this.unit = unit;
    this.topLevel = factory.getBody().getScope();
    this.contextName =
        ofALine.getParameters().stream()
            .skip(CONTEXT_PARAMETER)
            .findFirst()
            .map(IdentNode::getName)
            .orElse(null);
  }

  static boolean isProven(FunctionNode factory, Prelude prelude, Unit unit) {
    FunctionNode ofALine = Syntax.returnedFunction(factory);
    if (ofALine == null
        || !takesContextByName(ofALine)
        || !factory.getBody().getStatements().stream().allMatch(Statelessness::isInert)) {
      return false;
    }
    var proof = new Statelessness(factory, ofALine, prelude, unit);
    factory.accept(proof);
    return proof.proven;
  }

  /** Or not at all. A pattern or a rest parameter would pass it on under no name that we know. */
  private static boolean takesContextByName(FunctionNode function) {
    return function.hasSimpleParameterList()
        || (function.getNumOfParams() <= CONTEXT_PARAMETER
            && function.getParameters().stream().noneMatch(IdentNode::isRestParameter));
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
          case IdentNode name ->
              !isContext(name)
                  && (scopeOf(name) != null || isRecord(name) || GLOBALS.contains(name.getName()));
          case IndexNode element -> isNumber(element.getIndex()) || isOfRecord(element);
          case BinaryNode binary -> isAllowed(binary, binary.getLhs());
          case UnaryNode unary when unary.isTokenType(TokenType.DELETE) ->
              isOfRecord(unary.getExpression());
          case UnaryNode unary -> isAllowed(unary, unary.getExpression());
          case ForNode loop -> !loop.isForInOrOf() || isLocal(loop.getInit());
          case FunctionNode function -> !function.isAsync() && !function.isGenerator();
          case LiteralNode<?> _ -> true;
          case ParameterNode parameter -> !parameter.isRestParameter();
          default -> STRUCTURE.contains(node.getClass());
        });
  }

  @Override
  public boolean enterAccessNode(AccessNode access) {
    String name = access.getProperty();
    boolean isOfContext = isContext(access.getBase());
    return require(PROPERTIES.contains(name) || (!isOfContext && isOnlyData(name))) && !isOfContext;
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

  /** Whether only the script's own values, such as those from JSON, can have this property. */
  private boolean isOnlyData(String property) {
    return !BUILT_IN.contains(property) && !prelude.mayAdd(property);
  }

  private boolean require(boolean condition) {
    proven &= condition;
    return proven;
  }

  private boolean isAllowed(Expression operation, @Nullable Expression firstOperand) {
    return operation.isAssignment()
        ? isLocal(firstOperand)
        : PURE_OPERATORS.contains(operation.tokenType());
  }

  /** By name alone, so a variable that hides the context is held to the same rule. */
  private boolean isContext(Expression value) {
    return value instanceof IdentNode name && name.getName().equals(contextName);
  }

  /** Whether assigning to this changes only variables that end with the line. */
  private boolean isLocal(@Nullable Expression target) {
    return switch (target) {
      case null -> true; // A hole in an array pattern.
      case IdentNode name -> scopeOf(name) != null && !topLevel.equals(scopeOf(name));
      case LiteralNode<?> pattern when pattern.isArray() ->
          pattern.getElementExpressions().stream().allMatch(this::isLocal);
      default -> isOfRecord(target);
    };
  }

  private boolean isRecord(Expression value) {
    return value instanceof IdentNode name
        && unit.names().contains(name.getName())
        && scopeOf(name) == null;
  }

  /** Whether this is a property of {@code row} or {@code json}, which ends with its record. */
  private boolean isOfRecord(Expression value) {
    String key =
        value instanceof BaseNode member && isRecord(member.getBase())
            ? Syntax.keyOf(member)
            : null;
    return key != null && isOnlyData(key);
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

  private static Set<TokenType> operators(String names) {
    return words(names).stream().map(TokenType::valueOf).collect(Collectors.toUnmodifiableSet());
  }

  private static Set<String> words(String list) {
    return Set.of(list.split("\\s+"));
  }
}
