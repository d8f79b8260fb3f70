package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.ui.script.TransformCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ctrl+Space in the transform panel. */
class TransformCompletionTest {
  private static final String TABLE =
      "Staff\n\nname;first name;größe;it's\033x\nAnn;A;1,5;a\nBo;B;1,7;b\n";
  private static final String JSON =
      "{\"title\": \"x\", \"dev-deps\": {\"left\": 1}, \"items\": [{\"tags\": [{\"hue\": 1}]}]}\n";

  @AutoClose private Rig rig;
  private Path work;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    work = root.resolve("work");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sele                              | selection
          parseF                            | parseFloat
          let total = 0; tota               | let total = 0; total
          [...fiel                          | [...fields
          lines[                            | lines[line
          row[                              | row['name']
          line.padS                         | line.padStart
          line.trim().toUp                  | line.trim().toUpperCase
          lines.toSo                        | lines.toSorted
          fields[0].padE                    | fields[0].padEnd
          context.prev                      | context.previous
          Math.flo                          | Math.floor
          csv.par                           | csv.parse
          row.gr                            | row.größe
          row.fi                            | row['first name']
          row?.fi                           | row?.['first name']
          row["first n                      | row['first name']
          row.it                            | row["it's\\u{1b}x"]
          row.name.toLo                     | row.name.toLowerCase
          rows[0].gr                        | rows[0].größe
          rows.toSo                         | rows.toSorted
          rows.sort((a, b) => a.größe - b.g | rows.sort((a, b) => a.größe - b.größe
          rows.filter(r => f(r)).map(s => s.g | rows.filter(r => f(r)).map(s => s.größe
          for (const r of rows) r.g         | for (const r of rows) r.größe
          """)
  void onATable(String typed, String completed) throws IOException {
    open("a.csv", TABLE);
    assertThat(complete(typed)).isEqualTo(completed);
    assertThat(rig.text()).isEqualTo(TABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json.ti                             | json.title
          json.de                             | json['dev-deps']
          json['dev-deps'].                   | json['dev-deps'].left
          json.title.padS                     | json.title.padStart
          json.items.toSo                     | json.items.toSorted
          json.items[0].                      | json.items[0].tags
          json.items.at(-1).                  | json.items.at(-1).tags
          json.items.map(i => i.tags.map(t => t. | json.items.map(i => i.tags.map(t => t.hue
          const d = json['dev-deps']; d.      | const d = json['dev-deps']; d.left
          """)
  void onJson(String typed, String completed) throws IOException {
    open("a.json", JSON);
    assertThat(complete(typed)).isEqualTo(completed);
  }

  @Test
  void theListIsAtTheCursorNarrowsAndClosesBeforeThePanel() throws IOException {
    open("a.csv", TABLE);
    rig.press("Alt+J").type("row.").press("Ctrl+Space");
    assertThat(rig.screen()).containsPattern("größe +column").doesNotContain("\033");
    rig.type("n").until(() -> !rig.screen().contains("größe  "));
    assertThat(rig.press("Escape").screen()).contains("JS Transform").doesNotContain("  column");
    assertThat(script()).isEqualTo("row.n");
  }

  @Test
  void inAFreshPanelItOffersTheUnitsInPlaceOfTheTemplate() {
    assertThat(rig.press("Alt+J", "Ctrl+Space").screen()).contains("each row of a table");
    rig.press("Down", "Enter");
    assertThat(script()).isEqualTo("fields");
  }

  @Test
  void aClosingQuoteAndBracketAreNotDoubled() throws IOException {
    open("a.csv", TABLE);
    rig.press("Alt+J").type("row['gr'] > 1").press("Home");
    rig.press("Right", "Right", "Right", "Right", "Right", "Right", "Right", "Ctrl+Space");
    assertThat(script()).isEqualTo("row['größe'] > 1");
  }

  @Test
  void tabCompletesAfterANameAndIndentsElsewhere() throws IOException {
    open("a.csv", TABLE);
    rig.press("Alt+J").type("row.gr").press("Tab", "Enter", "Tab");
    assertThat(script()).isEqualTo("row.größe\n  ");
  }

  @Test
  void helpersFromLibAreOfferedAndAFaultInItIsNamed() throws IOException {
    Path lib = TransformCommands.lib(rig.workspace.environment());
    Files.createDirectories(lib.getParent());
    Files.writeString(lib, "function shout(s) { return s + '!' }");
    assertThat(complete("shou")).isEqualTo("shout");
    Files.writeString(lib, "\nmissing()");
    assertThat(rig.press("Ctrl+Space").notice()).contains("missing", "lib.js line 2");
  }

  @Test
  void theResultsGiveTheColumnsOfTheirFirstFile() throws IOException {
    Files.writeString(work.resolve("b.csv"), "pet,weight\ncat,3\n");
    rig.press("Alt+F").type("cat").press("Enter");
    rig.until(() -> rig.screen().contains("1 place in 1 file "));
    assertThat(complete("row.w")).isEqualTo("row.weight");
  }

  @Test
  void itSaysSoIfNothingFits() throws IOException {
    open("a.csv", TABLE);
    assertThat(rig.press("Alt+J").type("row.zz").press("Ctrl+Space").notice())
        .isEqualTo("No name fits here.");
  }

  private void open(String name, String text) throws IOException {
    rig.workspace.open(Files.writeString(work.resolve(name), text));
  }

  /** The script after the first suggestion is taken. */
  private String complete(String typed) {
    rig.press("Alt+J").send(new Paste(Text.of(typed))).press("Ctrl+Space");
    if (script().equals(typed)) {
      rig.press("Enter");
    }
    return script();
  }

  private String script() {
    return rig.editor.ui().stack().focused().text().orElseThrow().text().toString();
  }
}
