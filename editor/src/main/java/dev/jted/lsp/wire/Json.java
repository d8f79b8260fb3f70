package dev.jted.lsp.wire;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonStreamParser;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An immutable JSON value that can be asked anything. The protocol is full of unions and optional
 * parts, so what is missing or of another type reads as absent, and never throws.
 */
public final class Json {
  public static final Json NULL = new Json(JsonNull.INSTANCE);
  public static final Json EMPTY = object();

  private final JsonElement element;

  private Json(JsonElement element) {
    this.element = element;
  }

  /** Empty if the text is not a JSON object. */
  public static Optional<Json> parse(String text) {
    try {
      var values = new JsonStreamParser(text);
      JsonElement first = values.hasNext() ? values.next() : JsonNull.INSTANCE;
      return first.isJsonObject() && !values.hasNext()
          ? Optional.of(new Json(first))
          : Optional.empty();
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }

  /** Wraps a string, a number, a boolean, a {@code Json}, or a list of those. */
  public static Json of(Object value) {
    return new Json(
        switch (value) {
          case Json json -> json.element;
          case String string -> new JsonPrimitive(string);
          case Number number -> new JsonPrimitive(number);
          case Boolean flag -> new JsonPrimitive(flag);
          case List<?> items -> {
            var array = new JsonArray();
            items.forEach(item -> array.add(of(item).element));
            yield array;
          }
          default -> throw new IllegalArgumentException("Not JSON: " + value);
        });
  }

  public static Json object(Object... namesAndValues) {
    return new Json(new JsonObject()).with(namesAndValues);
  }

  /** This object with more members. */
  public Json with(Object... namesAndValues) {
    var object = new JsonObject();
    names().forEach(name -> object.add(name, get(name).element));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add((String) namesAndValues[i], of(namesAndValues[i + 1]).element);
    }
    return new Json(object);
  }

  /** This value laid over another: objects are merged, at any depth. */
  public Json over(Json base) {
    if (!element.isJsonObject() || !base.element.isJsonObject()) {
      return this;
    }
    Json merged = base;
    for (String name : names()) {
      merged = merged.with(name, get(name).over(base.get(name)));
    }
    return merged;
  }

  /** The member at the end of a path of names. */
  public Json get(String... path) {
    JsonElement found = element;
    for (String name : path) {
      found =
          found instanceof JsonObject object && object.has(name)
              ? object.get(name)
              : JsonNull.INSTANCE;
    }
    return new Json(found);
  }

  public Json or(Json fallback) {
    return isPresent() ? this : fallback;
  }

  public Set<String> names() {
    return element instanceof JsonObject object ? object.keySet() : Set.of();
  }

  /** An array's items. Any other value counts as an array of itself alone. */
  public List<Json> items() {
    if (element instanceof JsonArray array) {
      return array.asList().stream().map(Json::new).toList();
    }
    return isPresent() ? List.of(this) : List.of();
  }

  public boolean isPresent() {
    return !element.isJsonNull();
  }

  /** Whether it is there and not {@code false}, which is how a capability is offered. */
  public boolean isOn() {
    return isPresent() && !element.equals(new JsonPrimitive(false));
  }

  public boolean isText() {
    return element instanceof JsonPrimitive primitive && primitive.isString();
  }

  public String text() {
    return isText() ? element.getAsString() : "";
  }

  /** The start of the text, for what is kept or shown. */
  public String text(int longest) {
    return text().length() <= longest ? text() : text().substring(0, longest) + "…";
  }

  public long number(long fallback) {
    return element instanceof JsonPrimitive primitive && primitive.isNumber()
        ? (long) primitive.getAsDouble()
        : fallback;
  }

  @Override
  public String toString() {
    return element.toString();
  }
}
