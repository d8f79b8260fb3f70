package dev.jted.scripting;

import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BaseNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.IndexNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.PropertyNode;
import com.oracle.js.parser.ir.Scope;
import com.oracle.js.parser.ir.Symbol;
import com.oracle.js.parser.ir.TernaryNode;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.WithNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the names that a script expects to be given from those that are its own. A name is its own
 * wherever it is declared, and everywhere if an assignment can bring it into being. {@code text =
 * text.trim()} cannot, as it fails unless there is a {@code text} already.
 */
final class Variables extends NodeVisitor<LexicalContext> {
  private final Set<String> undeclared = new HashSet<>();
  private final Set<String> created = new HashSet<>();
  private final Set<String> probed = new HashSet<>();
  private final Set<String> properties = new HashSet<>();
  private final Set<Symbol> used = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Whether it can make variables that its text does not show, and the names it might give them.
   */
  private boolean makesVariables;

  private final Set<String> spelt = new HashSet<>();

  private Variables() {
    super(new LexicalContext());
  }

  static Variables of(FunctionNode script) {
    var variables = new Variables();
    script.accept(variables);
    if (variables.makesVariables) {
      variables.spelt.forEach(text -> variables.created.addAll(Prelude.wordsOf(text)));
    }
    return variables;
  }

  /** Whether code that runs at the global level leaves a variable of this name. */
  static boolean defines(FunctionNode code, String name) {
    return code.getBody().getScope().hasSymbol(name) || of(code).created.contains(name);
  }

  /** The names that the script cannot do without. */
  Set<String> required() {
    var names = new HashSet<>(undeclared);
    names.removeAll(created);
    names.removeAll(probed);
    return names;
  }

  /** Those, and the ones that it looks for, with {@code typeof} or on {@code globalThis}. */
  Set<String> wanted() {
    var names = new HashSet<>(undeclared);
    names.addAll(probed);
    names.removeAll(created);
    return names;
  }

  /** Whether the name occurs anywhere outside a scope that declares it. */
  boolean isUndeclared(String name) {
    return undeclared.contains(name);
  }

  /** Every name that follows a dot. */
  Set<String> properties() {
    return properties;
  }

  /** Whether a function of this script has a parameter at an index, and may make use of it. */
  boolean usesParameter(FunctionNode function, int index) {
    return index < function.getParameters().size()
        && (!function.hasSimpleParameterList()
            || used.contains(
                function
                    .getBody()
                    .getScope()
                    .getExistingSymbol(function.getParameters().get(index).getName())));
  }

  @Override
  public boolean enterIdentNode(IdentNode name) {
    if (!name.isPropertyName()) {
      Symbol symbol = symbolOf(name);
      var _ = symbol == null ? undeclared.add(name.getName()) : used.add(symbol);
      makesVariables |= isGlobalObject(name) || Prelude.EVALUATORS.contains(name.getName());
    }
    return false;
  }

  @Override
  public boolean enterAccessNode(AccessNode access) {
    properties.add(access.getProperty());
    noteGlobal(access, probed);
    return !isGlobalObject(access.getBase());
  }

  @Override
  public boolean enterWithNode(WithNode with) {
    makesVariables = true;
    return true;
  }

  @Override
  public boolean enterPropertyNode(PropertyNode property) {
    spelt.add(String.valueOf(property.getKeyName()));
    return true;
  }

  @Override
  public boolean enterLiteralNode(LiteralNode<?> literal) {
    if (literal.isString()) {
      spelt.add(literal.getString());
    }
    return true;
  }

  @Override
  public boolean enterUnaryNode(UnaryNode unary) {
    if (unary.isTokenType(TokenType.TYPEOF)
        && unary.getExpression() instanceof IdentNode name
        && symbolOf(name) == null) {
      probed.add(name.getName());
    }
    return true;
  }

  @Override
  public boolean enterBinaryNode(BinaryNode binary) {
    if (binary.isAssignment()) {
      noteGlobal(binary.getLhs(), created);
    }
    if (binary.isTokenType(TokenType.ASSIGN)
        && !(binary.getLhs() instanceof IdentNode name
            && namesIn(binary.getRhs(), Variables::alwaysRuns).contains(name.getName()))) {
      noteTargets(binary.getLhs());
    }
    return true;
  }

  @Override
  public boolean enterForNode(ForNode loop) {
    if (loop.isForInOrOf()) {
      noteTargets(loop.getInit());
    }
    return true;
  }

  private void noteTargets(Expression pattern) {
    for (String name : namesIn(pattern, part -> !(part instanceof BaseNode))) {
      if (symbolOf(name) == null) {
        created.add(name);
      }
    }
  }

  /** Notes which property of the global object a value is, if it is one. */
  private void noteGlobal(Expression value, Set<String> names) {
    if (value instanceof BaseNode member && isGlobalObject(member.getBase())) {
      if (member instanceof AccessNode access) {
        names.add(access.getProperty());
      } else if (((IndexNode) member).getIndex() instanceof LiteralNode<?> key && key.isString()) {
        names.add(key.getString());
      }
    }
  }

  private boolean isGlobalObject(Expression value) {
    return value instanceof IdentNode name
        && ((name.isThis() && !lc.getCurrentScope().inMethod())
            || name.getName().equals("globalThis"));
  }

  private static boolean alwaysRuns(Node part) {
    return !(part instanceof FunctionNode
        || part instanceof TernaryNode
        || (part instanceof BinaryNode binary && binary.isLogical())
        || (part instanceof UnaryNode unary && unary.isTokenType(TokenType.TYPEOF)));
  }

  private static Set<String> namesIn(Node code, Predicate<Node> entered) {
    var names = new HashSet<String>();
    code.accept(
        new NodeVisitor<>(new LexicalContext()) {
          @Override
          protected boolean enterDefault(Node part) {
            if (part instanceof IdentNode name && !name.isPropertyName()) {
              names.add(name.getName());
            }
            return entered.test(part);
          }
        });
    return names;
  }

  private @Nullable Symbol symbolOf(IdentNode name) {
    return symbolOf(name.getName());
  }

  private @Nullable Symbol symbolOf(String name) {
    Scope scope = lc.getCurrentScope();
    while (scope != null && !scope.hasSymbol(name)) {
      scope = scope.getParent();
    }
    return scope == null ? null : scope.getExistingSymbol(name);
  }
}
