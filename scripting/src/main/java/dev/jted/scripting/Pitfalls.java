package dev.jted.scripting;

import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds code on records that is valid JavaScript, but silently does not do what it seems to. */
final class Pitfalls {
  /** From here on, a double skips integers. */
  private static final double INEXACT = 0x1p53;

  private Pitfalls() {}

  /** A warning about the first. */
  static Optional<String> in(FunctionNode script, UnitChoice choice) {
    for (Node node : Syntax.nodesOf(script)) {
      String warning = choice.unit() == Unit.JSON ? roundedLiteral(node) : keyOfALine(node, choice);
      if (warning != null) {
        return Optional.of(warning);
      }
    }
    return Optional.empty();
  }

  /** As in {@code json.id == 1234567890123456789}. */
  private static @Nullable String roundedLiteral(Node node) {
    return node instanceof BinaryNode test
            && test.isComparison()
            && !test.isRelational()
            && test.getRhs() instanceof LiteralNode<?> literal
            && literal.getValue() instanceof Number number
            && !(number instanceof BigInteger)
            && number.doubleValue() >= INEXACT
        ? "JavaScript rounds a number beyond 2^53. To compare with its digits, put n after them"
        : null;
  }

  /** As in {@code row => row.age > 60}, where the parameter is a line. */
  private static @Nullable String keyOfALine(Node node, UnitChoice choice) {
    return node instanceof AccessNode member
            && !member.isFunction()
            && Syntax.isName(member.getBase(), choice.parameter())
            && !member.getProperty().equals("length")
        ? choice.misleadingParameter()
        : null;
  }
}
