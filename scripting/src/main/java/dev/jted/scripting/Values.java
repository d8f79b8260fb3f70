package dev.jted.scripting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graalvm.polyglot.Value;

/** Copies JavaScript arrays, which only their own thread may read. */
final class Values {
  private Values() {}

  static List<String> strings(Value array) {
    return list(array, Value::asString);
  }

  static <T> List<T> list(Value array, Function<Value, T> convert) {
    var list = new ArrayList<T>();
    for (long i = 0, size = array.getArraySize(); i < size; i++) {
      list.add(convert.apply(array.getArrayElement(i)));
    }
    return list;
  }
}
