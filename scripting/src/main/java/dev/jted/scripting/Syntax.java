package dev.jted.scripting;

import com.oracle.js.parser.ErrorManager;
import com.oracle.js.parser.Parser;
import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ScriptEnvironment;
import com.oracle.js.parser.Source;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.IndexNode;
import com.oracle.js.parser.ir.JoinPredecessorExpression;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ParameterNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Syntax trees from the engine's own parser, so that what we reason about is what will run. */
final class Syntax {
  private static final int ECMASCRIPT_2025 = 16;
  private static final ScriptEnvironment DIALECT =
      ScriptEnvironment.builder()
          .ecmaScriptVersion(ECMASCRIPT_2025)
          .annexB(true)
          .allowBigInt(true)
          .classFields(true)
          .privateFieldsIn(true)
          .build();

  private Syntax() {}

  /** The statements of a script, declared functions first. Throws {@link ParserException}. */
  static List<Statement> script(String source) {
    return parser(source).parse().getBody().getStatements();
  }

  /** The source as a function's body, which may return. Throws {@link ParserException}. */
  static FunctionNode body(String source) {
    return parser(source).parseFunctionBody(false, false);
  }

  private static Parser parser(String source) {
    return new Parser(DIALECT, Source.sourceFor("", source), new ErrorManager.ThrowErrorManager());
  }

  /** The source as one expression. Throws {@link ParserException}, at a position one too high. */
  static Expression expression(String source) {
    // In square brackets too, or "a) + (b" would pass.
    var statements = script("(" + source + "\n)");
    script("[" + source + "\n]");
    return ((ExpressionStatement) statements.getLast()).getExpression();
  }

  static @Nullable Expression expressionOrNull(String source) {
    try {
      return expression(source);
    } catch (ParserException notAnExpression) {
      return null;
    }
  }

  /** The function that a factory ends by returning, if it is written there or declared once. */
  static @Nullable FunctionNode returnedFunction(FunctionNode factory) {
    List<Statement> topLevel = factory.getBody().getStatements();
    return switch (topLevel.getLast()) {
      case ReturnNode last when last.getExpression() instanceof FunctionNode function -> function;
      case ReturnNode last when last.getExpression() instanceof IdentNode name -> {
        var values = new ArrayList<@Nullable Expression>();
        for (Statement statement : topLevel) {
          if (statement instanceof VarNode variable
              && variable.getName().getName().equals(name.getName())) {
            values.add(variable.getInit());
          }
        }
        yield values.size() == 1 && values.getFirst() instanceof FunctionNode only ? only : null;
      }
      default -> null;
    };
  }

  /** A function's statements, without those that take its parameters apart. */
  static List<Statement> statementsOf(FunctionNode function) {
    return function.getVarDeclarationBlock().getStatements();
  }

  /** The function that a statement is or declares, if any. */
  static @Nullable FunctionNode functionIn(Statement statement) {
    Expression value =
        switch (statement) {
          case ExpressionStatement expression -> expression.getExpression();
          case VarNode variable -> variable.getInit();
          default -> null;
        };
    return bare(value) instanceof FunctionNode function ? function : null;
  }

  /** Whether a function is an arrow with an expression for its body. */
  static boolean returnsUnasked(FunctionNode function) {
    List<Statement> statements = statementsOf(function);
    return statements.size() == 1
        && statements.getFirst() instanceof ReturnNode only
        && !only.isTokenType(TokenType.RETURN);
  }

  /** The patterns that take a parameter apart. The parser turns each into an assignment. */
  static List<Expression> patternsOf(FunctionNode function, int parameter) {
    var patterns = new ArrayList<Expression>();
    for (Statement statement : function.getBody().getStatements()) {
      if (statement instanceof ExpressionStatement step
          && step.getExpression() instanceof BinaryNode binding
          && binding.getRhs() instanceof ParameterNode argument
          && argument.getIndex() == parameter) {
        patterns.add(binding.getLhs());
      }
    }
    return patterns;
  }

  /** Every node of the code, in the order of the text. */
  static List<Node> nodesOf(Node code) {
    var nodes = new ArrayList<Node>();
    code.accept(
        new NodeVisitor<>(new LexicalContext()) {
          @Override
          protected boolean enterDefault(Node node) {
            return nodes.add(node);
          }
        });
    return nodes;
  }

  /** An expression without the wrappers that the parser adds. */
  static @Nullable Expression bare(@Nullable Expression value) {
    return switch (value) {
      case JoinPredecessorExpression wrapper -> bare(wrapper.getExpression());
      case UnaryNode wrapper when wrapper.isTokenType(TokenType.NAMEDEVALUATION) ->
          bare(wrapper.getExpression());
      case null, default -> value;
    };
  }

  /** What a node assigns to or deletes; null if it does neither. */
  static @Nullable Expression targetOf(Node node) {
    return switch (node) {
      case BinaryNode binary when binary.isAssignment() -> binary.getLhs();
      case UnaryNode unary when unary.isAssignment() || unary.isTokenType(TokenType.DELETE) ->
          unary.getExpression();
      default -> null;
    };
  }

  /** The key in {@code a.key}, {@code a['key']} or {@code a[0]}; null if it is computed. */
  static @Nullable String keyOf(BaseNode member) {
    if (member instanceof AccessNode access) {
      return access.getProperty();
    }
    return ((IndexNode) member).getIndex() instanceof LiteralNode<?> key
            && (key.isString() || key.getValue() instanceof Integer)
        ? key.getString()
        : null;
  }

  static boolean isName(@Nullable Expression value, String name) {
    return value instanceof IdentNode variable && variable.getName().equals(name);
  }

  /** Whether there is a {@code return} outside the functions in the code. */
  static boolean returns(Node code) {
    var found = new ArrayList<ReturnNode>();
    code.accept(
        new NodeVisitor<>(new LexicalContext()) {
          @Override
          public boolean enterFunctionNode(FunctionNode function) {
            return false;
          }

          @Override
          public boolean enterReturnNode(ReturnNode statement) {
            return found.add(statement);
          }
        });
    return !found.isEmpty();
  }

  static boolean mentions(Node code, String variable) {
    return mentions(code, variable, true);
  }

  static boolean mentionsOutsideFunctions(Node code, String variable) {
    return mentions(code, variable, false);
  }

  private static boolean mentions(Node code, String variable, boolean inFunctions) {
    var found = new ArrayList<IdentNode>();
    code.accept(
        new NodeVisitor<>(new LexicalContext()) {
          @Override
          public boolean enterFunctionNode(FunctionNode function) {
            return inFunctions;
          }

          @Override
          public boolean enterIdentNode(IdentNode identifier) {
            if (!identifier.isPropertyName() && identifier.getName().equals(variable)) {
              found.add(identifier);
            }
            return false;
          }
        });
    return !found.isEmpty();
  }
}
