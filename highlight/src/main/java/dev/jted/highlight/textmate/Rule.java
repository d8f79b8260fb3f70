package dev.jted.highlight.textmate;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A rule as its file has it: a match, a region that begins and ends, an include, a capture, or just
 * a list of others. It never changes once its file is read.
 */
final class Rule {
  record Capture(int group, Rule rule) {}

  final @Nullable String name;
  final @Nullable String contentName;
  final @Nullable String include;

  /** What a match matches, or what begins a region. */
  final @Nullable Expression opener;

  /** What ends a region, or what each of its lines must show if it {@link #lastsWhile}. */
  final @Nullable Expression closer;

  final boolean lastsWhile;
  final boolean closesLast;
  final List<Capture> openerCaptures;
  final List<Capture> closerCaptures;
  final List<Rule> patterns = new ArrayList<>();

  private final @Nullable Rule parent;
  private final Map<String, Rule> repository = new HashMap<>();

  Rule(JsonObject json, @Nullable Rule parent) {
    this.parent = parent;
    name = json.getString("name");
    contentName = json.getString("contentName");
    include = json.getString("include");
    lastsWhile = json.isString("while");
    closesLast = json.getBoolean("applyEndPatternLast") || json.getInt("applyEndPatternLast") == 1;
    boolean region = json.isString("begin") && !json.isString("match");
    String opening = json.getString(region ? "begin" : "match");
    String closing = lastsWhile ? "while" : "end";
    opener = opening == null || (!region && opening.isEmpty()) ? null : Expression.of(opening);
    closer = region ? Expression.of(json.getString(closing, Expression.NEVER)) : null;
    openerCaptures = captures(json, region ? "beginCaptures" : "captures");
    closerCaptures = region ? captures(json, closing + "Captures") : List.of();
    for (Object pattern : json.getArray("patterns", new JsonArray())) {
      if (pattern instanceof JsonObject rule) {
        patterns.add(new Rule(rule, this));
      }
    }
    for (var entry : json.getObject("repository", new JsonObject()).entrySet()) {
      if (entry.getValue() instanceof JsonObject rule) {
        repository.put(entry.getKey(), new Rule(rule, this));
      }
    }
  }

  /** The top of a file, whose name is the file's and no scope. */
  static Rule root(JsonObject file) {
    var json = new JsonObject(file);
    json.remove("name");
    return new Rule(json, null);
  }

  /** The top of this rule's file. */
  Rule top() {
    return parent == null ? this : parent.top();
  }

  /** The rule of a name in the nearest repository that has it. */
  @Nullable Rule lookUp(String key) {
    Rule rule = repository.get(key);
    return rule != null || parent == null ? rule : parent.lookUp(key);
  }

  /** In order of group. Files give them as an object or as an array. */
  private List<Capture> captures(JsonObject json, String key) {
    Object written = json.has(key) ? json.get(key) : json.get("captures");
    var byGroup = new TreeMap<Integer, Object>();
    if (written instanceof JsonObject object) {
      object.forEach(
          (group, rule) -> {
            if (!group.isEmpty() && group.chars().allMatch(Character::isDigit)) {
              byGroup.put(Integer.valueOf(group), rule);
            }
          });
    } else if (written instanceof JsonArray array) {
      array.forEach(rule -> byGroup.put(byGroup.size(), rule));
    }
    var captures = new ArrayList<Capture>();
    byGroup.forEach(
        (group, rule) -> {
          if (rule instanceof JsonObject object) {
            captures.add(new Capture(group, new Rule(object, this)));
          }
        });
    return List.copyOf(captures);
  }
}
