package dev.jted.highlight.textmate;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest {
  @Test
  void everyGrammarHasAPermittedLicenceAndItsNotice() throws IOException {
    List<String> noticed =
        Files.readAllLines(Path.of("src/main/resources/META-INF/grammar-notices.txt")).stream()
            .filter(line -> line.startsWith("Grammars: "))
            .flatMap(line -> List.of(line.split("[:,] ", -1)).stream())
            .toList();
    assertThat(Catalog.ENTRIES)
        .filteredOn(entry -> !entry.licence().equals("jted"))
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              assertThat(entry.licence())
                  .isIn("MIT", "Apache-2.0", "BSD-3-Clause", "MPL-2.0", "TextMate");
              assertThat(noticed).contains(entry.name());
            });
  }

  @Test
  void everyExpressionOfEveryGrammarCompiles() {
    var refused = new ArrayList<String>();
    for (Catalog.Entry entry : Catalog.ENTRIES) {
      JsonObject json = Catalog.json(entry);
      assertThat(json.getString("scopeName")).isEqualTo(entry.scope());
      compileAll(entry.name(), json, refused);
    }
    assertThat(String.join("\n", refused)).isEmpty();
  }

  private static void compileAll(String grammar, Object json, List<String> refused) {
    if (json instanceof JsonArray array) {
      array.forEach(item -> compileAll(grammar, item, refused));
    } else if (json instanceof JsonObject object) {
      object.values().forEach(item -> compileAll(grammar, item, refused));
      for (String key : List.of("match", "begin", "end", "while")) {
        if (object.isString(key)) {
          Expression written = Expression.of(object.getString(key));
          boolean closes = key.equals("end") || key.equals("while");
          try {
            (closes ? written.filledWith(group -> "x") : written).regex(false, Deadline.blocking());
          } catch (RuntimeException e) {
            refused.add(grammar + ": " + e.getMessage() + ": " + written.source);
          }
        }
      }
    }
  }
}
