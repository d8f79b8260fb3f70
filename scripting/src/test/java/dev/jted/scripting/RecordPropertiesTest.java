package dev.jted.scripting;

import static dev.jted.scripting.Records.run;
import static dev.jted.scripting.Records.script;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.scripting.json.JsonStrings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds for any table and any JSON. Each is made from a seed, with its parts known. */
class RecordPropertiesTest {
  private static final List<String> VALUES =
      List.of(
          "x",
          "007",
          "1,5",
          "a;b",
          "é🍕",
          "two words",
          "q\"q",
          "\"",
          "l1\nl2",
          "l1\r\n\nl2",
          "",
          " s ",
          "t\tt",
          "\udcff");
  private static final List<String> GAPS =
      List.of("", "", " ", "\n", "\r\n\t", " /* , } */ ", " // \" ]\n", "\n\n  // c\n  ");
  private static final List<String> SCALARS =
      List.of(
          "1",
          "1.50",
          "-0",
          "1E+3",
          "12345678901234567890",
          "true",
          "null",
          "\"\"",
          "\"é\\u00e9\\/\"",
          "\"//{\\\"\"");

  /** A table as the pieces of its text. The cell to edit is the piece at {@code target}. */
  private record SomeTable(
      String separator, List<String> pieces, int target, int record, int column) {
    static SomeTable of(Random random) {
      String separator = pick(random, List.of(",", ";", "\t", "|"));
      int width = 2 + random.nextInt(3);
      int height = 1 + random.nextInt(4);
      int record = random.nextInt(height);
      int column = random.nextInt(width);
      var pieces = new ArrayList<>(List.of(pick(random, List.of("", "Title\n\n", "\n"))));
      pieces.add(
          IntStream.range(0, width)
              .mapToObj(i -> cell(random, "c" + i, separator))
              .collect(joining(separator)));
      int target = 0;
      for (int r = 0; r < height; r++) {
        pieces.add(pick(random, List.of("\n", "\r\n", "\n\n", "\r\n \r\n")));
        for (int c = 0; c < width; c++) {
          pieces.add(c > 0 ? separator : "");
          target = r == record && c == column ? pieces.size() : target;
          pieces.add(cell(random, (c == 0 ? "r" : "") + pick(random, VALUES), separator));
        }
      }
      pieces.add(pick(random, List.of("", "\n", "\r\n", "\n\n")));
      return new SomeTable(separator, pieces, target, record, column);
    }

    static String cell(Random random, String value, String separator) {
      boolean isBare =
          !value.matches("(?s).*[\"\n].*") && !value.contains(separator) && !value.startsWith(" ");
      return isBare && random.nextBoolean() ? value : '"' + value.replace("\"", "\"\"") + '"';
    }

    String text() {
      return String.join("", pieces);
    }

    Transform reading(String source) {
      return script(source).withSeparator(separator);
    }
  }

  /** JSON with a mark in the place of each scalar, and the path to each. */
  private record SomeJson(StringBuilder marked, List<String> scalars, List<String> paths) {
    static SomeJson of(Random random) {
      var json = new SomeJson(new StringBuilder(), new ArrayList<>(), new ArrayList<>());
      json.marked.append(pick(random, GAPS));
      json.container(random, "json", 0);
      json.marked.append(pick(random, GAPS));
      return json;
    }

    private void container(Random random, String path, int depth) {
      boolean isObject = random.nextBoolean();
      int size = depth == 0 ? 1 + random.nextInt(4) : random.nextInt(4);
      marked.append(isObject ? '{' : '[');
      for (int i = 0; i < size; i++) {
        String key =
            isObject
                ? "\"" + pick(random, List.of("k" + i, String.valueOf(9 - i))) + "\""
                : String.valueOf(i);
        marked
            .append(pick(random, GAPS))
            .append(isObject ? key + pick(random, GAPS) + ":" + pick(random, GAPS) : "");
        if (depth < 3 && !paths.isEmpty() && random.nextInt(3) == 0) {
          container(random, path + "[" + key + "]", depth + 1);
        } else {
          marked.append('§');
          scalars.add(pick(random, SCALARS));
          paths.add(path + "[" + key + "]");
        }
        marked.append(pick(random, GAPS)).append(i < size - 1 || random.nextInt(5) == 0 ? "," : "");
      }
      marked.append(pick(random, GAPS)).append(isObject ? '}' : ']');
    }

    String text() {
      var next = scalars.iterator();
      return marked
          .chars()
          .mapToObj(c -> c == '§' ? next.next() : Character.toString(c))
          .collect(joining());
    }
  }

  @Property(seed = "1", tries = 60)
  void aScriptThatChangesNothingKeepsATablesBytes(@ForAll long seed) throws ScriptException {
    String text = SomeTable.of(new Random(seed)).text();
    for (String source :
        List.of(
            "for (const key in row) row[key] = `${row[key]}`",
            "rows.reverse().reverse()",
            "row.c0 != ''")) {
      assertThat(run(script(source), text)).as(source).isEqualTo(text);
    }
  }

  @Property(seed = "1", tries = 100)
  void onlyTheEditedCellDiffersAndItReadsBack(@ForAll long seed) throws ScriptException {
    var random = new Random(seed);
    SomeTable table = SomeTable.of(random);
    var args = Map.of("value", "n" + pick(random, VALUES.subList(0, VALUES.size() - 1)));
    String edit =
        "let n = 0; if (n++ == %d) row.c%d = args.value".formatted(table.record, table.column);
    String result = run(table.reading(edit).withArgs(args), table.text());
    String before = String.join("", table.pieces.subList(0, table.target));
    String after = String.join("", table.pieces.subList(table.target + 1, table.pieces.size()));
    String value = args.get("value");
    assertThat(result)
        .isIn(before + value + after, before + '"' + value.replace("\"", "\"\"") + '"' + after);
    String check = "`${rows[%d][%d] === args.value}`".formatted(table.record, table.column);
    assertThat(run(table.reading(check).withArgs(args), result).strip()).isEqualTo("true");
  }

  @Property(seed = "1", tries = 60)
  void aColumnThatIsAddedAndThenDeletedLeavesNoTrace(@ForAll long seed) throws ScriptException {
    SomeTable table = SomeTable.of(new Random(seed));
    String wider = run(table.reading("row.added = row.c1"), table.text());
    assertThat(wider).contains("added");
    assertThat(run(table.reading("delete row.added"), wider)).isEqualTo(table.text());
  }

  @Property(seed = "1", tries = 100)
  void aScriptThatChangesNothingKeepsTheBytesOfJson(@ForAll long seed) throws ScriptException {
    String text = SomeJson.of(new Random(seed)).text();
    String copies =
        "const copy = v => Array.isArray(v) ? v.map(copy) : v instanceof Object ? Object.fromEntries(Object.entries(v).map(([k, w]) => [k, copy(w)])) : v; json = copy(json)";
    assertThat(run(script("json.absent = undefined"), text)).isEqualTo(text);
    assertThat(run(script(copies), text)).isEqualTo(text);
  }

  @Property(seed = "1", tries = 100)
  void onlyTheEditedValueDiffers(@ForAll long seed) throws ScriptException {
    var random = new Random(seed);
    SomeJson json = SomeJson.of(random);
    String text = json.text();
    int target = random.nextInt(json.scalars.size());
    var value = new StringBuilder();
    JsonStrings.quote("new\n\"", false, value);
    json.scalars.set(target, value.toString());
    assertThat(run(script(json.paths.get(target) + " = " + value), text)).isEqualTo(json.text());
  }

  @Property(seed = "1", tries = 150)
  void anyEditReadsBackAsTheScriptLeftIt(@ForAll long seed) throws ScriptException {
    var random = new Random(seed);
    SomeJson json = SomeJson.of(random);
    String path = pick(random, json.paths);
    String parent = path.substring(0, path.lastIndexOf('['));
    String change =
        pick(
            random,
            List.of(
                "Array.isArray(p) ? p.shift() : delete PATH",
                "Array.isArray(p) ? p.pop() : p.fresh = {a: [1, {}]}",
                "Array.isArray(p) ? p.unshift([0], p.at(-1)) : PATH = [Object.values(p).at(-1)]",
                "Array.isArray(p) ? p.reverse() : Object.keys(p).forEach(key => delete p[key])",
                "Array.isArray(p) ? p.length = 0 : PATH = {}"));
    String edit = "const p = %s; %s; ".formatted(parent, change.replace("PATH", path));
    String show = "console.log(JSON.stringify(json, (k, v) => typeof v == 'bigint' ? `${v}` : v))";
    var seen = new ArrayList<String>();
    String result =
        run(script(edit + "json.absent = undefined; " + show).withLog(seen::add), json.text());
    run(script(show).withLog(seen::add), result);
    assertThat(seen).as(result).hasSize(2).containsOnly(seen.getFirst());
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
