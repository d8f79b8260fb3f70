package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.scripting.NameCompletion;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.table.TableShape;
import dev.jted.text.Utf8;
import dev.jted.ui.completion.CompletionList;
import dev.jted.ui.core.Ui;
import dev.jted.ui.script.NameContext.Access;
import dev.jted.ui.script.PreviewRun.PreviewInput;
import dev.jted.workspace.document.View;
import dev.jted.workspace.rewrite.RecordScope;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Completes a name in the transform panel. Columns and keys come from the text that the script is
 * tried on, and all else from the engine. Nothing of the script itself is run.
 */
final class ScriptCompletion {
  private static final List<Map.Entry<String, String>> VARIABLES =
      List.of(
          Map.entry("line", "each line"),
          Map.entry("fields", "each line's fields"),
          Map.entry("lines", "all lines, as an array"),
          Map.entry("text", "all lines, as a string"),
          Map.entry("row", "each row of a table"),
          Map.entry("rows", "all rows, as an array"),
          Map.entry("json", "each JSON value"),
          Map.entry("selection", "each selection"),
          Map.entry("index", "the selection's number"),
          Map.entry("lineNumber", "counts from 0"),
          Map.entry("context", "path, previous, next…"));

  /** Deprecated methods of strings, most of which make HTML. They would head every list. */
  private static final Set<String> DEPRECATED =
      Set.of(
          ("anchor big blink bold fixed fontcolor fontsize italics link small strike sub substr sup"
                  + " trimLeft trimRight")
              .split(" "));

  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:let|const|var|function)\\s+([\\p{L}_$][\\p{L}\\p{N}_$]*)");

  private static final String STRING = "line.";
  private static final String ARRAY = "lines.";

  private final PanelScript script;
  private final PreviewInput input;
  private final NameContext context;

  /** The names, the likeliest first, each with its note. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private ScriptCompletion(PanelScript script, PreviewInput input, NameContext context) {
    this.script = script;
    this.input = input;
    this.context = context;
  }

  /** Completes the name at the cursor of the focused script: at once if only one fits. */
  static void offer(Ui ui, View view, PanelScript script, PreviewInput input) {
    long head = view.selection().primary().from();
    NameContext context = NameContext.at(view.text().string(0, head));
    long from = head - Utf8.length(context.typed());
    Map<String, String> names =
        ui.waiter().run("Completing", new ScriptCompletion(script, input, context)::collect);
    // The list goes by the last word alone, and a name in quotes may have several.
    String earlierWords = context.typed().substring(0, context.typed().lastIndexOf(' ') + 1);
    List<NameSuggestion> suggestions =
        names.entrySet().stream()
            .filter(name -> name.getKey().startsWith(earlierWords))
            .map(
                name ->
                    new NameSuggestion(
                        view, context.opener(), from, name.getKey(), name.getValue()))
            .toList();
    if (!CompletionList.offer(ui, view.document().version(), suggestions)) {
      ui.notices().info("No name fits here.");
    }
  }

  private Map<String, String> collect() {
    try {
      if (context.opener().isEmpty()) {
        addVariables();
      } else {
        addMembers(context.owner());
      }
      return names;
    } catch (ScriptException e) {
      throw new Refusal("Cannot complete: " + ScriptErrors.inLib(e) + ".");
    }
  }

  private void addVariables() throws ScriptException {
    VARIABLES.forEach(variable -> names.put(variable.getKey(), variable.getValue()));
    add(DECLARATION.matcher(script.source()).results().map(found -> found.group(1)).toList(), "");
    add(NameCompletion.after(List.of(""), script.lib()), "");
  }

  private void addMembers(Access owner) throws ScriptException {
    if (owner.isRow()) {
      addColumns();
    } else if (owner.isJson()) {
      addKeys(owner);
    } else if (owner.isCell() || (owner.isItem() && owner.root().matches("lines|fields"))) {
      addBuiltIns(STRING);
    } else if (!owner.root().isEmpty() && !owner.isItem()) {
      addBuiltIns(owner.dotted() + ".");
    }
    if (names.isEmpty() && !owner.isRow()) {
      addBuiltIns(STRING, ARRAY);
    }
  }

  private void addColumns() throws ScriptException {
    Optional<Subject> sample = input.sample();
    if (sample.isPresent()) {
      var reader = new PanelScript("row", script.table(), script.lib());
      RecordScope.tableShape(sample.get(), reader.transform())
          .map(TableShape::columns)
          .ifPresent(columns -> add(columns, "column"));
    }
  }

  private void addKeys(Access owner) throws ScriptException {
    Optional<Subject> sample = input.sample();
    if (sample.isEmpty()) {
      return;
    }
    if (!owner.isItem() && RecordScope.isArray(sample.get(), owner.keys())) {
      addBuiltIns(ARRAY);
      return;
    }
    add(RecordScope.keys(sample.get(), owner.keys()), "key");
    if (names.isEmpty()) {
      addBuiltIns(STRING);
    }
  }

  /** Adds what the engine knows after some paths. Nobody writes such names in brackets. */
  private void addBuiltIns(String... paths) throws ScriptException {
    if (!context.isInBrackets()) {
      List<String> found = NameCompletion.after(List.of(paths), script.lib());
      // The usual toLowerCase goes before toLocaleLowerCase.
      add(
          found.stream()
              .filter(name -> !DEPRECATED.contains(name))
              .sorted(Comparator.comparing(name -> name.contains("Locale")))
              .toList(),
          "");
    }
  }

  private void add(List<String> more, String note) {
    more.forEach(name -> names.putIfAbsent(name, note));
  }
}
