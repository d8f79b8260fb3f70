package dev.jted.scripting;

import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.Token;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.VarNode;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/**
 * A transform's source, in whichever form it was written, as a factory: a function that runs the
 * top level and returns the function of a line. The factory is the source with some text inserted,
 * so a place in it maps back exactly.
 */
final class Program {
  private static final String OPEN = "(function () {";
  private static final String CLOSE = "})";
  private static final String OF_A_LINE = "return (line, lineNumber, context) => ";
  private static final String FORMS =
      "Define function transform(line, lineNumber), or end with a function or an expression";

  private record Insertion(int at, String text) {}

  private final String name;
  private final String written;
  private final List<Insertion> insertions = new ArrayList<>();
  private final Source factory;
  private final boolean stateless;
  private final List<PlainRegex> replaceChain;

  Program(String source, String name) throws ScriptException {
    this.name = name;
    this.written = source.startsWith("#!") ? "//" + source.substring(2) : source;
    try {
      insertions.add(new Insertion(0, OPEN));
      insertReturn();
      append(CLOSE);
      var code = new StringBuilder(written);
      insertions.reversed().forEach(insertion -> code.insert(insertion.at, insertion.text));
      FunctionNode tree = factoryOf(code.toString());
      this.stateless = Statelessness.isProven(tree);
      this.replaceChain = stateless ? ReplaceChain.of(tree) : List.of();
      this.factory = Source.newBuilder("js", code.toString(), "transform").buildLiteral();
    } catch (StackOverflowError e) {
      throw new ScriptException("SyntaxError: The script is nested too deeply", name);
    }
  }

  String name() {
    return name;
  }

  Source factory() {
    return factory;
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
    var place = Faults.place(fault);
    return place == null || !place.getSource().equals(factory)
        ? new ScriptException(Faults.message(fault), name)
        : errorAt(asWritten(place.getCharIndex()), Faults.message(fault));
  }

  private void insertReturn() throws ScriptException {
    Expression whole = Syntax.expressionOrNull(written);
    boolean declares = whole instanceof FunctionNode named && named.isNamedFunctionExpression();
    if (whole != null && !declares && !Syntax.mentionsOutsideFunctions(whole, "transform")) {
      insertions.add(
          new Insertion(0, whole instanceof FunctionNode ? "return (" : OF_A_LINE + "("));
      append(")");
      return;
    }
    List<Statement> statements = statements();
    if (statements.stream().anyMatch(Program::definesTransform)) {
      append(";return transform");
    } else if (statements.isEmpty()) {
      throw new ScriptException("The script is empty. " + FORMS, name);
    } else if (statements.getLast() instanceof ExpressionStatement last) {
      returnLast(last, statements.subList(0, statements.size() - 1));
    } else if (statements.size() == 1
        && statements.getFirst() instanceof VarNode only
        && only.getInit() instanceof FunctionNode) {
      append(";return " + only.getName().getName());
    } else {
      throw new ScriptException("The script has no transform. " + FORMS, name);
    }
  }

  /** The statements before the last run once, unless they are about the line themselves. */
  private void returnLast(ExpressionStatement last, List<Statement> before) {
    int start = Token.descPosition(Token.withDelimiter(last.getToken()));
    if (last.getExpression() instanceof FunctionNode) {
      insertions.add(new Insertion(start, ";return "));
    } else if (before.stream().anyMatch(Program::readsLine)) {
      insertions.add(new Insertion(0, OF_A_LINE + "{"));
      insertions.add(new Insertion(start, ";return "));
      append("}");
    } else if (last.getExpression().isTokenType(TokenType.COMMARIGHT)) {
      insertions.add(new Insertion(start, ";" + OF_A_LINE + "{return "));
      append("}");
    } else {
      insertions.add(new Insertion(start, ";" + OF_A_LINE));
    }
  }

  /** On a line of its own, as the source may end in a comment. */
  private void append(String text) {
    insertions.add(new Insertion(written.length(), "\n" + text));
  }

  private List<Statement> statements() throws ScriptException {
    try {
      return Syntax.script(written);
    } catch (ParserException asScript) {
      // A nameless function is no script, and its real mistake lies further on.
      if (written.stripLeading().matches("(?s)function\\s*\\(.*")) {
        try {
          Syntax.expression(written);
        } catch (ParserException asExpression) {
          throw syntaxError(asExpression, asExpression.getPosition() - 1);
        }
      }
      throw syntaxError(asScript, asScript.getPosition());
    }
  }

  private FunctionNode factoryOf(String code) throws ScriptException {
    try {
      return (FunctionNode) ((ExpressionStatement) Syntax.script(code).getLast()).getExpression();
    } catch (ParserException e) {
      throw syntaxError(e, asWritten(e.getPosition()));
    }
  }

  private static boolean definesTransform(Statement statement) {
    return statement instanceof VarNode variable
        ? variable.getName().getName().equals("transform")
        : statement instanceof ExpressionStatement expression
            && expression.getExpression().isAssignment()
            && Syntax.mentionsOutsideFunctions(expression, "transform");
  }

  private static boolean readsLine(Statement statement) {
    return Syntax.mentionsOutsideFunctions(statement, "line")
        || Syntax.mentionsOutsideFunctions(statement, "lineNumber")
        || Syntax.mentionsOutsideFunctions(statement, "context");
  }

  private int asWritten(int indexInFactory) {
    int index = indexInFactory;
    for (Insertion insertion : insertions) {
      if (index > insertion.at) {
        index = Math.max(insertion.at, index - insertion.text.length());
      }
    }
    return index;
  }

  private ScriptException syntaxError(ParserException e, int index) {
    return errorAt(index, "SyntaxError: " + e.getRawMessage().lines().findFirst().orElse(""));
  }

  private ScriptException errorAt(int index, String message) {
    String before = written.substring(0, Math.clamp(index, 0, written.length()));
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return new ScriptException(message, name, line, before.length() - before.lastIndexOf('\n'), -1);
  }
}
