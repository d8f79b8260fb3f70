package dev.jted.scripting;

import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ir.FunctionNode;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** Code that runs once, before or after a script: that of {@code --begin} or {@code --end}. */
final class OnceCode {
  private final String code;
  private final String name;
  private volatile @Nullable FunctionNode tree;

  OnceCode(String code, String name) {
    this.code = code;
    this.name = name;
  }

  String name() {
    return name;
  }

  Source source() {
    return Source.newBuilder("js", code, name).buildLiteral();
  }

  Variables variables() throws ScriptException {
    return Variables.of(tree());
  }

  boolean defines(String variable) throws ScriptException {
    return Variables.defines(tree(), variable);
  }

  /** The code such that {@code eval} gives its value, also if it is an object or returns. */
  String forItsValue() throws ScriptException {
    if (Syntax.expressionOrNull(code) != null) {
      return "(" + code + "\n)";
    }
    return Syntax.returns(tree().getBody()) ? "(() => {" + code + "\n})()" : code;
  }

  private FunctionNode tree() throws ScriptException {
    FunctionNode parsed = tree;
    if (parsed == null) {
      try {
        parsed =
            Syntax.body(
                Syntax.expressionOrNull(code) == null
                        || code.stripLeading().matches("(?s)(function|class)\\b.*")
                    ? code
                    : "(" + code + "\n)");
      } catch (ParserException e) {
        String cause = e.getRawMessage().lines().findFirst().orElse("");
        throw new ScriptException(
            "SyntaxError: " + cause, name, e.getLineNumber(), e.getColumnNumber() + 1, -1);
      } catch (StackOverflowError e) {
        throw new ScriptException("SyntaxError: The script is nested too deeply", name);
      }
      tree = parsed;
    }
    return parsed;
  }
}
