package dev.jted.scripting;

import com.oracle.js.parser.Lexer.RegexToken;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.ReturnNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the commonest transform, {@code line.replace(/a/g, b).replace(...)}, on which the
 * interpreter spends several times longer than the matching takes. Each regex must be a {@link
 * PlainRegex}, and each replacement a string or a function of the match and its groups alone.
 */
final class ReplaceChain {
  private ReplaceChain() {}

  /** The regexes of a stateless factory's chain, in order; none if it is anything else. */
  static List<PlainRegex> of(FunctionNode factory) {
    FunctionNode function = Syntax.returnedFunction(factory);
    if (function == null
        || !function.hasSimpleParameterList()
        || function.getBody().getStatementCount() != 1
        || !(function.getBody().getFirstStatement() instanceof ReturnNode result)) {
      return List.of();
    }
    List<String> parameters = function.getParameters().stream().map(IdentNode::getName).toList();
    var regexes = new ArrayList<PlainRegex>();
    Expression receiver = result.getExpression();
    while (receiver instanceof CallNode call && call.getFunction() instanceof AccessNode method) {
      PlainRegex regex =
          call.isNew() ? null : step(method.getProperty(), call.getArgs(), parameters);
      if (regex == null) {
        return List.of();
      }
      regexes.addFirst(regex);
      receiver = method.getBase();
    }
    return receiver instanceof IdentNode name && parameters.lastIndexOf(name.getName()) == 0
        ? regexes
        : List.of();
  }

  private static @Nullable PlainRegex step(
      String method, List<Expression> arguments, List<String> parameters) {
    if (arguments.size() != 2
        || !(arguments.getFirst() instanceof LiteralNode<?> literal)
        || !(literal.getValue() instanceof RegexToken token)) {
      return null;
    }
    PlainRegex regex = PlainRegex.of(token.getExpression(), token.getOptions());
    if (regex == null
        || !(method.equals("replace") || (method.equals("replaceAll") && regex.global()))) {
      return null;
    }
    boolean dependsOnlyOnTheMatch =
        switch (arguments.getLast()) {
          case LiteralNode<?> text -> text.isString() && regex.canExpand(text.getString());
          case FunctionNode callback ->
              callback.hasSimpleParameterList()
                  && callback.getNumOfParams() <= 1 + regex.groups()
                  && parameters.stream().noneMatch(name -> Syntax.mentions(callback, name));
          default -> false;
        };
    return dependsOnlyOnTheMatch ? regex : null;
  }
}
