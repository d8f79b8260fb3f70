package dev.jted.scripting;

import dev.jted.scripting.data.Datum;
import dev.jted.scripting.json.JsonEdit;
import dev.jted.scripting.json.JsonNode;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import dev.jted.scripting.json.JsonReader;
import java.util.ArrayList;
import java.util.List;

/** Runs a script on {@code json}. An object has only the members that the script can reach. */
final class JsonEvaluator implements Evaluator {
  private final Program program;
  private final RecordUse use;
  private final LineFunction.Started function;
  private final DirectValues values;
  private final Printer printer;
  private final boolean mayChange;
  private final RecentOutcomes recent;

  /** The keys which show that the script expects an object. */
  private final List<String> namedKeys;

  JsonEvaluator(Program program, LineFunction.Started function) {
    this.program = program;
    this.use = program.use();
    this.function = function;
    this.values = function.values();
    this.printer = new Printer(program.options(), false);
    this.mayChange = use.edits() || use.mayWrite();
    this.recent = new RecentOutcomes(program.dependsOnItsKeysAlone() && !mayChange);
    this.namedKeys =
        use.usesOnlyItsKeys()
            ? use.keys().stream().filter(key -> !key.matches("\\d+|length")).toList()
            : List.of();
  }

  @Override
  public Outcome evaluate(Segment record) {
    String text = record.text();
    List<JsonNode> nodes = JsonReader.read(text, program.keys(), mayChange);
    boolean isOneBareValue =
        nodes.size() == 1 && nodes.getFirst().end() - nodes.getFirst().start() == text.length();
    return isOneBareValue
        ? recallOrEvaluate(nodes.getFirst(), record.number())
        : evaluateEach(nodes, record);
  }

  /** What stands around the values stays with them. If any is printed, each gets a line instead. */
  private Outcome evaluateEach(List<JsonNode> nodes, Segment record) {
    String text = record.text();
    var kept = new StringBuilder();
    var lines = new ArrayList<String>();
    Outcome last = Outcome.DROPPED;
    boolean anyPrinted = false;
    int copied = 0;
    for (JsonNode node : nodes) {
      last = function.isStopped() ? afterStop(node) : recallOrEvaluate(node, record.number());
      kept.append(text, copied, node.start());
      copied = node.end();
      if (last instanceof Outcome.KeptJson(String value)) {
        kept.append(value);
        lines.add(value);
      } else if (last instanceof Outcome.Printed(List<String> printed)) {
        anyPrinted |= lines.addAll(printed);
      }
    }
    if (anyPrinted || lines.isEmpty()) {
      return anyPrinted ? new Outcome.Printed(lines) : last;
    }
    return new Outcome.KeptJson(kept.append(text, copied, text.length()).toString());
  }

  private Outcome recallOrEvaluate(JsonNode node, long lineNumber) {
    if (!recent.isInUse() || node.type() != JsonNode.JsonType.OBJECT) {
      return evaluate(node, lineNumber);
    }
    var members = new ArrayList<String>(node.entries().size());
    for (JsonEntry member : node.entries()) {
      members.add(node.text().substring(member.start(), member.value().end()));
    }
    Outcome outcome = recent.find(members);
    if (outcome == null) {
      outcome = evaluate(node, lineNumber);
      recent.keep(members, outcome, node.end() - node.start());
    }
    return outcome instanceof Outcome.KeptJson ? new Outcome.KeptJson(node.spelling()) : outcome;
  }

  private Outcome afterStop(JsonNode node) {
    return program.options().endsAtStop ? Outcome.DROPPED : new Outcome.KeptJson(node.spelling());
  }

  private Outcome evaluate(JsonNode node, long lineNumber) {
    values.forgetSources();
    if (node.type() == JsonNode.JsonType.ARRAY && !namedKeys.isEmpty()) {
      function.warnOnce(
          "array",
          "json is an array, which has no key %s. Its items are json[0] and so on, as in json.map(item => …)"
              .formatted(namedKeys.getFirst()));
    }
    Object json = valueOf(node);
    Object result = function.invoke(json, lineNumber);
    boolean isItself = use.givesItsUnit() && DirectValues.isRefusal(result);
    boolean refuses =
        DirectValues.isRefusal(result) && !isItself && (!use.edits() || program.isExplicit());
    if (refuses || program.options().end != null) {
      return Outcome.DROPPED;
    }
    boolean keeps =
        use.edits()
            || isItself
            || DirectValues.isTrue(result)
            || (DirectValues.isUndefined(result) && use.mayEdit())
            || (result.equals(json) && values.sourceOf(json) != null);
    if (!keeps || !program.options().printsLines()) {
      Datum value = values.read(keeps ? function.unitAfter(json) : result);
      return new Outcome.Printed(function.mend(printer.linesOf(value, _ -> false)));
    }
    if (!mayChange) {
      return new Outcome.KeptJson(node.spelling());
    }
    return new Outcome.KeptJson(
        function.mend(JsonEdit.of(values.read(function.unitAfter(json)), node)));
  }

  private Object valueOf(JsonNode node) {
    return switch (node.type()) {
      case STRING -> DirectValues.string(node.string());
      case NUMBER -> DirectValues.number(node.number());
      case TRUE -> true;
      case FALSE -> false;
      case NULL, UNREAD -> DirectValues.nullValue();
      case ARRAY -> arrayOf(node);
      case OBJECT -> objectOf(node);
    };
  }

  private Object arrayOf(JsonNode node) {
    var items = new Object[node.entries().size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = valueOf(node.entries().get(i).value());
    }
    Object array = values.array(items);
    values.remember(array, node);
    return array;
  }

  private Object objectOf(JsonNode node) {
    Object object = values.object(null);
    for (JsonEntry member : node.entries()) {
      if (member.value().type() != JsonNode.JsonType.UNREAD) {
        values.put(object, DirectValues.string(member.key()), valueOf(member.value()));
      }
    }
    values.remember(object, node);
    return object;
  }
}
