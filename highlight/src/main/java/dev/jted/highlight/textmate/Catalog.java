package dev.jted.highlight.textmate;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The grammar files of {@code grammars.txt}. Each is read when first wanted, and kept. */
final class Catalog {
  record Entry(String name, String scope, String licence) {}

  private static final String OWN = "dev/jted/highlight/textmate/";
  private static final String SHIKI = "META-INF/resources/webjars/shikijs__langs/3.21.0/dist/";
  private static final String PARSE = "JSON.parse(";

  static final List<Entry> ENTRIES =
      resource(OWN + "grammars.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(StringTokenizer::new)
          .map(words -> new Entry(words.nextToken(), words.nextToken(), words.nextToken()))
          .toList();

  private static final Map<String, Entry> BY_NAME_OR_SCOPE = index();
  private static final Map<String, GrammarFile> LOADED = new ConcurrentHashMap<>();

  private Catalog() {}

  static @Nullable Entry find(String nameOrScope) {
    return BY_NAME_OR_SCOPE.get(nameOrScope);
  }

  /** A file that is listed. The time to read it is not counted against the deadline. */
  static GrammarFile file(String nameOrScope, Deadline deadline) {
    Entry entry = Objects.requireNonNull(find(nameOrScope), nameOrScope);
    GrammarFile file = LOADED.get(entry.name());
    if (file != null) {
      return file;
    } else if (!deadline.mayBlock()) {
      throw new Deadline.Missed();
    }
    long remaining = deadline.remaining();
    file = LOADED.computeIfAbsent(entry.name(), name -> new GrammarFile(json(entry)));
    deadline.allow(remaining);
    return file;
  }

  /** Shiki's files are JavaScript modules that parse one string. */
  static JsonObject json(Entry entry) {
    try {
      if (entry.licence().equals("jted")) {
        return JsonParser.object().from(resource(OWN + entry.name() + ".json"));
      }
      String module = resource(SHIKI + entry.name() + ".mjs");
      String literal =
          module.substring(module.indexOf(PARSE) + PARSE.length(), module.lastIndexOf("))"));
      return JsonParser.object().from((String) JsonParser.any().from(literal));
    } catch (JsonParserException e) {
      throw new IllegalStateException("The grammar " + entry.name() + " is not JSON", e);
    }
  }

  private static Map<String, Entry> index() {
    var index = new HashMap<String, Entry>();
    for (Entry entry : ENTRIES) {
      index.put(entry.name(), entry);
      index.put(entry.scope(), entry);
    }
    return index;
  }

  private static String resource(String name) {
    try (InputStream in = Catalog.class.getModule().getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("Cannot read " + name, e);
    }
  }
}
