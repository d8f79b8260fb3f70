package dev.jted.scripting;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSAbstractArray;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSStringObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.jted.scripting.data.BadRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/**
 * Calls the function of a line as JavaScript itself would. The public way, {@link Value#execute},
 * costs more than a short script does, so it is left for failures. The thread must have entered the
 * context.
 *
 * <p>Only this class and {@link DirectValues} use GraalJS's internal runtime.
 */
final class DirectCall {
  private final Context context;
  private final JSRealm realm = JavaScriptLanguage.getCurrentJSRealm();
  private final JavaScriptLanguage language = realm.getContext().getLanguage();
  private final Object function;
  private final Object thirdArgument;
  private final Object readResult;
  private final DirectValues values;

  DirectCall(Sandbox sandbox, Value function, Value thirdArgument) {
    this.context = sandbox.context();
    this.function = unwrap(function);
    this.thirdArgument = unwrap(thirdArgument);
    this.readResult = unwrap(sandbox.module("results.js"));
    this.values = new DirectValues(realm, value -> call(unwrap(sandbox.module("data.js")), value));
  }

  DirectValues values() {
    return values;
  }

  /**
   * Does work with the engine's own values.
   *
   * @throws PolyglotException just as the public way would
   */
  <T> T guarded(Supplier<T> work) {
    // The scripts of a chain share a thread, on which the last one's context is the current one.
    boolean enters = !realm.equals(JavaScriptLanguage.getCurrentJSRealm());
    if (enters) {
      context.enter();
    }
    try {
      return work.get();
    } catch (PolyglotException | BadRecord | Surrogates.Ambiguous explained) {
      throw explained;
    } catch (RuntimeException | Error failure) {
      // Only the public way makes a PolyglotException, so the failure is thrown again behind it.
      asFunction(
              _ -> {
                throw failure;
              })
          .executeVoid();
      throw failure;
    } finally {
      if (enters) {
        context.leave();
      }
    }
  }

  /** Calls the script's function. This and the following methods need {@link #guarded}. */
  Object invoke(Object unit, long lineNumber) {
    return call(function, unit, JSRuntime.longToIntOrDouble(lineNumber), thirdArgument);
  }

  /** The lines that a result stands for, in place of a line. */
  List<String> linesOf(Object result, String line) {
    if (result instanceof TruffleString || result instanceof JSStringObject) {
      return List.of(textOf(result));
    }
    if (result instanceof Boolean keeps) {
      return keeps ? List.of(line) : List.of();
    }
    if (JSRuntime.isNullOrUndefined(result)) {
      return result.equals(Undefined.instance) ? Replacement.UNDEFINED : List.of();
    }
    var lines = new ArrayList<String>();
    Object array = call(readResult, result, Strings.fromJavaString(line));
    for (Object part : JSAbstractArray.toArray((JSDynamicObject) array)) {
      lines.add(textOf(part));
    }
    return lines.isEmpty() && holdsUndefined(context.asValue(result))
        ? Replacement.UNDEFINED
        : lines;
  }

  private static String textOf(Object string) {
    return Strings.toJavaString(
        string instanceof JSStringObject boxed ? boxed.getString() : (TruffleString) string);
  }

  /** Leaving the boundary runs the promise jobs that the script has queued. */
  Object call(Object callee, Object... arguments) {
    language.interopBoundaryEnter(realm);
    try {
      return JSRuntime.call(callee, Undefined.instance, arguments);
    } finally {
      language.interopBoundaryExit(realm);
    }
  }

  private boolean holdsUndefined(Value result) {
    return result.hasArrayElements()
        ? Values.list(result, this::holdsUndefined).contains(true)
        : result.equals(context.asValue(Undefined.instance));
  }

  /** The engine's own object, which it shows only to a function of its own kind. */
  Object unwrap(Value value) {
    var seen = new Object[1];
    asFunction(arguments -> seen[0] = JSArguments.getUserArgument(arguments, 0)).execute(value);
    return seen[0];
  }

  private Value asFunction(Function<Object[], Object> body) {
    var root =
        new JavaScriptRootNode(language, null, null) {
          @Override
          public Object execute(VirtualFrame frame) {
            return body.apply(frame.getArguments());
          }
        };
    var data =
        JSFunctionData.createCallOnly(
            realm.getContext(), root.getCallTarget(), 0, Strings.EMPTY_STRING);
    return context.asValue(JSFunction.create(realm, data));
  }
}
