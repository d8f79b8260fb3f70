package dev.jted.scripting;

import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.Token;
import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.ObjectNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.VarNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transform's source, in whichever form it was written, as a function that runs the top level and
 * returns the function of a line. It is the source with some text inserted, so a place in it maps
 * back exactly.
 */
final class Factory {
  private static final String OPEN = "(function () {";

  /** Hands out a way into the top level's scope, in which {@code --end} runs. */
  private static final String OPEN_TO_THE_END = "(function (jted$) { jted$(jted$ => eval(jted$));";

  private static final String CLOSE = "})";
  static final List<String> ARGUMENTS = List.of("line", "lineNumber", "context");
  private static final String FORMS =
      "Define function transform(line, lineNumber), or end with a function or an expression";
  private static final String OBJECTS = "To end with an object, write return {…}";

  private record Insertion(int at, String text) {}

  private final String name;
  private final String written;
  private final List<Insertion> insertions = new ArrayList<>();
  private final FunctionNode script;
  private final Variables variables;
  private final UnitChoice choice;
  private final String code;
  private final FunctionNode tree;

  /** Whether the script is run for what it does, and needs no value: it edits, or has an end. */
  private final boolean needsNoValue;

  /** The variables of the top level, if that reruns on each line. */
  private List<VarNode> declaredAnew = List.of();

  private boolean returnsAfterDeclaringOnce;

  Factory(String source, String name, Options options) throws ScriptException {
    this.name = name;
    this.written = source.startsWith("#!") ? "//" + source.substring(2) : source;
    Expression whole = Syntax.expressionOrNull(written);
    this.script = whole == null ? body() : Syntax.body("(" + written + "\n)");
    this.variables = Variables.of(script);
    this.choice = UnitChoice.of(variables, options);
    this.needsNoValue =
        options.end != null || (choice.unit().isStructured() && useOf(choice.unit()).edits());
    insertions.add(new Insertion(0, options.end == null ? OPEN : OPEN_TO_THE_END));
    insertReturn(whole);
    append(CLOSE);
    var text = new StringBuilder(written);
    insertions.reversed().forEach(insertion -> text.insert(insertion.at, insertion.text));
    this.code = text.toString();
    this.tree = factoryOf(code);
  }

  String code() {
    return code;
  }

  FunctionNode tree() {
    return tree;
  }

  /** Those of the script as it was written. */
  Variables variables() {
    return variables;
  }

  RecordUse useOf(Unit unit) {
    return new RecordUse(script, unit.names().isEmpty() ? "line" : unit.names().getFirst());
  }

  /** The unit, as far as the undeclared names tell. */
  UnitChoice choice() {
    return choice;
  }

  boolean declaresAnew() {
    return !declaredAnew.isEmpty();
  }

  /** Whether it looks like a function's body, though its variables last from line to line. */
  boolean returnsAfterDeclaringOnce() {
    return returnsAfterDeclaringOnce;
  }

  /** Whether it declares anew with a value that owes nothing to the line, as for a total. */
  boolean resetsAVariable() {
    return declaredAnew.stream()
        .anyMatch(v -> v.hasInit() && !isAboutTheLine(v) && !readsAnyOf(v, declaredAnew));
  }

  /** An error at an index of the code, placed in the script as it was written. */
  ScriptException errorInCode(int index, String message) {
    return errorAt(asWritten(index), message);
  }

  private void insertReturn(@Nullable Expression whole) throws ScriptException {
    boolean declares = whole instanceof FunctionNode named && named.isNamedFunctionExpression();
    if (whole != null && !declares && !Syntax.mentionsOutsideFunctions(whole, "transform")) {
      insertions.add(
          new Insertion(0, whole instanceof FunctionNode ? "return (" : ofALine() + "("));
      append(")");
      return;
    }
    List<Statement> statements = body().getBody().getStatements();
    if (statements.stream().anyMatch(Factory::definesTransform)) {
      append(";return transform");
    } else if (statements.isEmpty()) {
      throw new ScriptException("The script is empty. " + FORMS, name);
    } else if (statements.getLast() instanceof ExpressionStatement last) {
      boolean isWanted = !needsNoValue || last.getExpression() instanceof FunctionNode;
      returnLast(statements, last.getExpression(), isWanted ? "return " : " ");
    } else if (statements.getLast() instanceof ReturnNode last && last.getExpression() != null) {
      returnLast(statements, last.getExpression(), "");
      returnsAfterDeclaringOnce =
          !declaresAnew()
              && !variablesIn(statements).isEmpty()
              && !(last.getExpression() instanceof FunctionNode);
    } else if (statements.stream().anyMatch(Syntax::returns)) {
      rerun(statements);
      append("}");
    } else if (statements.size() == 1
        && statements.getFirst() instanceof VarNode only
        && only.getInit() instanceof FunctionNode) {
      append(";return " + only.getName().getName());
    } else if (needsNoValue) {
      returnLast(statements, null, "");
    } else {
      throw new ScriptException(
          "The script has no transform. " + (endsInBraces() ? OBJECTS : FORMS), name);
    }
  }

  /**
   * The statements before the last run once, unless they are about the line themselves.
   *
   * @param value null if the last statement has none
   * @param keyword what makes the last statement return its value
   */
  private void returnLast(List<Statement> statements, @Nullable Expression value, String keyword) {
    List<Statement> before = statements.subList(0, statements.size() - 1);
    int start = Token.descPosition(Token.withDelimiter(statements.getLast().getToken()));
    if (value instanceof FunctionNode) {
      insertions.add(new Insertion(start, ";" + keyword));
    } else if (value == null
        && (before.isEmpty() || before.stream().anyMatch(this::isAboutTheLine))) {
      rerun(statements);
      append("}");
    } else if (before.stream().anyMatch(this::isAboutTheLine)) {
      rerun(before);
      insertions.add(new Insertion(start, ";" + keyword));
      append("}");
    } else if (value == null || keyword.isBlank() || value.isTokenType(TokenType.COMMARIGHT)) {
      insertions.add(new Insertion(start, ";" + ofALine() + "{" + keyword));
      append("}");
    } else {
      insertions.add(new Insertion(start, ";" + ofALine()));
    }
  }

  /** Makes the whole script the body of the function, and leaves that open. */
  private void rerun(List<Statement> statements) {
    insertions.add(new Insertion(0, ofALine() + "{"));
    declaredAnew = variablesIn(statements);
  }

  private static List<VarNode> variablesIn(List<Statement> statements) {
    return statements.stream()
        .filter(s -> s instanceof VarNode variable && !variable.isFunctionDeclaration())
        .map(VarNode.class::cast)
        .toList();
  }

  /** A script about another unit is free to declare a {@code line}. */
  private String ofALine() {
    return "return ("
        + (choice.unit().isPerLine() ? "line" : "jted$")
        + ", lineNumber, context) => ";
  }

  /** On a line of its own, as the source may end in a comment. */
  private void append(String text) {
    insertions.add(new Insertion(written.length(), "\n" + text));
  }

  private FunctionNode body() throws ScriptException {
    try {
      return Syntax.body(written);
    } catch (ParserException asScript) {
      // A nameless function is no script, and its real mistake lies further on.
      if (written.stripLeading().matches("(?s)function\\s*\\(.*")) {
        try {
          Syntax.expression(written);
        } catch (ParserException asExpression) {
          throw syntaxError(asExpression, asExpression.getPosition() - 1);
        }
      }
      ScriptException error = syntaxError(asScript, asScript.getPosition());
      throw endsInBraces()
          ? errorAt(asScript.getPosition(), error.getMessage() + ". " + OBJECTS)
          : error;
    }
  }

  /** Whether the last statement looks like an object, which JavaScript takes for a block. */
  private boolean endsInBraces() {
    String rest = written.strip().replaceFirst(";$", "");
    int start = Math.max(rest.lastIndexOf(";"), rest.lastIndexOf("\n{"));
    return start >= 0 && Syntax.expressionOrNull(rest.substring(start + 1)) instanceof ObjectNode;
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

  private boolean isAboutTheLine(Statement statement) {
    Stream<String> given = choice.unit().names().stream().filter(choice.names()::contains);
    return Syntax.returns(statement)
        || Stream.concat(ARGUMENTS.stream().skip(choice.unit().isPerLine() ? 0 : 1), given)
            .anyMatch(variable -> Syntax.mentionsOutsideFunctions(statement, variable));
  }

  private static boolean readsAnyOf(VarNode declaration, List<VarNode> others) {
    return others.stream()
        .anyMatch(other -> Syntax.mentions(declaration.getInit(), other.getName().getName()));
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
