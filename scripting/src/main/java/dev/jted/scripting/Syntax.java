package dev.jted.scripting;

import com.oracle.js.parser.ErrorManager;
import com.oracle.js.parser.Parser;
import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ScriptEnvironment;
import com.oracle.js.parser.Source;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Statement;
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
