package dev.jted.scripting;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.data.Datum.Constant;
import dev.jted.scripting.json.JsonReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes and reads the engine's own values, which are plain {@code Object}s to other classes. Like
 * {@link DirectCall} it uses GraalJS's internal runtime, and works only within {@link
 * DirectCall#guarded}.
 */
final class DirectValues {
  private final JSRealm realm;

  /** Turns a Set, a Map, a Date and their kin into data, or throws. */
  private final UnaryOperator<Object> asData;

  // Most records are one object, which is kept out of the map: a first identity hash is slow.
  private @Nullable Object latest;
  private @Nullable Object sourceOfLatest;
  private IdentityHashMap<Object, @Nullable Object> earlier = new IdentityHashMap<>(2);

  DirectValues(JSRealm realm, UnaryOperator<Object> asData) {
    this.realm = realm;
    this.asData = asData;
  }

  static Object string(String text) {
    return Strings.fromJavaString(text);
  }

  static Object number(Number number) {
    return number instanceof BigInteger big ? BigInt.fromBigInteger(big) : number;
  }

  static Object nullValue() {
    return Null.instance;
  }

  static boolean isUndefined(Object value) {
    return value.equals(Undefined.instance);
  }

  static boolean isTrue(Object value) {
    return value instanceof Boolean truth && truth;
  }

  /** Whether a value is {@code false} or {@code null}. */
  static boolean isRefusal(Object value) {
    return (value instanceof Boolean truth && !truth) || value.equals(Null.instance);
  }

  /** The items of an array; null for any other value. */
  static @Nullable List<Object> itemsOf(Object value) {
    if (!JSRuntime.isArray(value)) {
      return null;
    }
    long length = JSRuntime.toLength(JSRuntime.get(value, JSArray.LENGTH));
    var items = new ArrayList<>();
    for (long i = 0; i < length; i++) {
      items.add(JSRuntime.get(value, i));
    }
    return items;
  }

  /** An empty object. The prototype is the usual one unless given. */
  Object object(@Nullable Object prototype) {
    return prototype == null
        ? JSOrdinary.create(realm.getContext(), realm)
        : JSOrdinary.create(realm.getContext(), realm, (JSDynamicObject) prototype);
  }

  /** Gives an object a property of its own, whatever its prototype has. The key is a string. */
  void put(Object object, Object key, Object value) {
    JSObjectUtil.defineDataProperty(
        realm.getContext(), (JSDynamicObject) object, key, value, JSAttributes.getDefault());
  }

  Object array(Object[] items) {
    return JSArray.createZeroBasedObjectArray(realm.getContext(), realm, items);
  }

  Object global(Object name) {
    return JSObject.get(realm.getGlobalObject(), name);
  }

  void setGlobal(Object name, Object value) {
    JSObject.set(realm.getGlobalObject(), name, value);
  }

  /** Notes the part of the input that an array or object was made from. */
  void remember(Object value, Object source) {
    if (latest != null) {
      earlier.put(latest, sourceOfLatest);
    }
    latest = value;
    sourceOfLatest = source;
  }

  void forgetSources() {
    latest = null;
    if (!earlier.isEmpty()) {
      earlier = new IdentityHashMap<>(2);
    }
  }

  @Nullable Object sourceOf(Object value) {
    return value.equals(latest) ? sourceOfLatest : earlier.isEmpty() ? null : earlier.get(value);
  }

  /** A deep copy. */
  Datum read(Object value) {
    return read(value, 0);
  }

  private Datum read(Object value, int depth) {
    if (value instanceof TruffleString string) {
      return new Datum.Chars(Strings.toJavaString(string));
    } else if (value instanceof Boolean truth) {
      return truth ? Constant.TRUE : Constant.FALSE;
    } else if (value instanceof BigInt || JSRuntime.isNumber(value)) {
      return new Datum.Numeral(JSRuntime.toJavaString(value));
    } else if (JSRuntime.isNullOrUndefined(value)) {
      return isUndefined(value) ? Constant.UNDEFINED : Constant.NULL;
    } else if (depth > JsonReader.DEEPEST) {
      throw new BadRecord("The result contains itself, or is nested more than 1,000 levels deep");
    }
    Object source = sourceOf(value);
    List<Object> items = itemsOf(value);
    if (items != null) {
      var elements = new ArrayList<Datum>(items.size());
      items.forEach(item -> elements.add(read(item, depth + 1)));
      return new Datum.Elements(elements, source);
    }
    if (!(value instanceof JSDynamicObject object) || (source == null && !isPlain(object))) {
      return read(asData.apply(value), depth + 1);
    }
    var members = new LinkedHashMap<String, Datum>();
    for (TruffleString key : JSObject.enumerableOwnNames(object)) {
      members.put(Strings.toJavaString(key), read(JSObject.get(object, key), depth + 1));
    }
    return new Datum.Members(members, source);
  }

  private boolean isPlain(JSDynamicObject object) {
    JSDynamicObject prototype = JSObject.getPrototype(object);
    return prototype.equals(realm.getObjectPrototype()) || prototype.equals(Null.instance);
  }
}
