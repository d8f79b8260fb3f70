package dev.jted.ui.script;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a half-typed script says about the name at its cursor. Such a script seldom parses, so this
 * goes by the look of the text before the cursor.
 *
 * @param opener what leads to the name: a dot, {@code ?.}, a bracket with any quote, or nothing
 * @param typed the part of the name that is there
 * @param owner the expression before the opener. A variable that was bound to a part of another,
 *     such as {@code i} in {@code json.items.map(i => i}, is traced back to that one.
 */
record NameContext(String opener, String typed, Access owner) {
  private static final int REACH = 2000;
  private static final int MOST_TRACED = 8;

  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";
  private static final String STRING = "'[^'\\n]*+'|\"[^\"\\n]*+\"";
  private static final String GROUP = "\\((?:[^()]++|\\((?:[^()]++|\\([^()]*+\\))*+\\))*+\\)";

  /** One step of an access: a method call, a property, a key in quotes, or an index. */
  private static final Pattern STEP =
      Pattern.compile(
          "\\s*+\\??\\.(%s)(%s)?|(?:\\?\\.)?\\[(?:(%s)|[^\\[\\]]++)]"
              .formatted(NAME, GROUP, STRING));

  private static final String ACCESS =
      "(?<![\\p{L}\\p{N}_$])(?<![^.]\\.)(?<root>%s)(?<steps>(?:%s)*)"
          .formatted(NAME, STEP.pattern());

  private static final Pattern ACCESS_AT_END = Pattern.compile(ACCESS + "\\s*+\\z");
  private static final Pattern NAME_AT_END =
      Pattern.compile(
          "(?:(\\[['\"])([^'\"\\n]*+)|(\\?\\.|(?<!\\.)\\.|\\[(?=\\z))?([\\p{L}\\p{N}_$]*+))\\z");

  /** Methods of an array whose result has the same items, and those whose result is one of them. */
  private static final Pattern KEEPS_ITEMS =
      Pattern.compile("filter|slice|sort|toSorted|reverse|toReversed|flat");

  private static final Pattern GIVES_AN_ITEM = Pattern.compile("at|find|findLast|pop|shift");

  /**
   * A variable and the keys that lead on from it.
   *
   * @param root empty if the expression is of another kind
   * @param isItem whether the last step takes an item out of an array
   */
  record Access(String root, List<String> keys, boolean isItem) {
    static final Access UNKNOWN = new Access("", List.of(), false);

    /** Whether it is a table's record. */
    boolean isRow() {
      return keys.isEmpty() && root.equals(isItem ? "rows" : "row");
    }

    /** Whether it is a table's cell. */
    boolean isCell() {
      return (root.equals("row") || root.equals("rows")) && keys.size() == 1;
    }

    boolean isJson() {
      return root.equals("json");
    }

    /** Such as {@code String.prototype}. */
    String dotted() {
      return keys.isEmpty() ? root : root + "." + String.join(".", keys);
    }

    private Access item() {
      return new Access(root, keys, true);
    }

    private Access member(String key) {
      var longer = new ArrayList<>(keys);
      longer.add(key);
      return new Access(root, longer, false);
    }
  }

  static NameContext at(String textBeforeCursor) {
    String text = textBeforeCursor.substring(Math.max(0, textBeforeCursor.length() - REACH));
    MatchResult name = NAME_AT_END.matcher(text).results().findFirst().orElseThrow();
    String opener = requireNonNullElse(name.group(1), requireNonNullElse(name.group(3), ""));
    String typed = requireNonNullElse(name.group(2), name.group(4));
    Matcher found = ACCESS_AT_END.matcher(text).region(0, name.start());
    Access owner =
        !opener.isEmpty() && found.find() ? access(found, text, MOST_TRACED) : Access.UNKNOWN;
    boolean startsAnExpression = opener.equals("[") && !owner.isRow() && !owner.isJson();
    return new NameContext(startsAnExpression ? "" : opener, typed, owner);
  }

  boolean isInBrackets() {
    return opener.startsWith("[");
  }

  private static Access access(Matcher found, String text, int depth) {
    Access access = trace(found.group("root"), text.substring(0, found.start("root")), depth);
    for (MatchResult step : STEP.matcher(found.group("steps")).results().toList()) {
      String key = step.group(3);
      if (step.group(1) == null) {
        access = key == null ? access.item() : access.member(key.substring(1, key.length() - 1));
      } else if (step.group(2) == null) {
        access = access.member(step.group(1));
      } else if (GIVES_AN_ITEM.matcher(step.group(1)).matches()) {
        access = access.item();
      } else if (!KEEPS_ITEMS.matcher(step.group(1)).matches()) {
        return Access.UNKNOWN;
      }
    }
    return access;
  }

  /** What a variable stands for, by the nearest callback, loop or declaration that binds it. */
  private static Access trace(String variable, String before, int depth) {
    String name = "(?<![\\p{L}\\p{N}_$.])" + Pattern.quote(variable) + "(?![\\p{L}\\p{N}_$])";
    List<Binding> bindings =
        List.of(
            new Binding(
                ACCESS
                    + "\\s*+\\??\\.\\w++\\(\\s*+\\(?[\\w\\s,]*?"
                    + name
                    + "[\\w\\s,]*+\\)?\\s*+=>",
                true),
            new Binding(name + "\\s++of\\s++" + ACCESS, true),
            new Binding(name + "\\s*+=\\s*+" + ACCESS + "\\s*[;,\\n]", false));
    var traced = new Access(variable, List.of(), false);
    int nearest = -1;
    for (Binding binding : depth > 0 ? bindings : List.<Binding>of()) {
      Matcher found = Pattern.compile(binding.regex).matcher(before);
      int last = found.results().mapToInt(MatchResult::start).max().orElse(-1);
      if (last > nearest && found.find(last)) {
        nearest = last;
        Access source = access(found, before, depth - 1);
        traced = binding.takesItem ? source.item() : source;
      }
    }
    return traced;
  }

  private record Binding(String regex, boolean takesItem) {}
}
