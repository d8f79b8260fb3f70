package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds each recipe of the manual equal to the real sed, awk, Miller or jq beside it. */
class RecipesTest {
  private static final Pattern SAMPLE = Pattern.compile("(?s)`([\\w.]+)`:\n\n```text\n(.*?)```");
  private static final Pattern RECIPE = Pattern.compile("(?m)^# (.*)\n(.*)\n(jted .*)$");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> aRecipePrintsWhatTheOtherToolPrints() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "recipes.md"));
    for (MatchResult sample : SAMPLE.matcher(page).results().toList()) {
      Files.writeString(folder.resolve(sample.group(1)), sample.group(2));
    }
    List<MatchResult> recipes = RECIPE.matcher(page).results().toList();
    assertThat(recipes).hasSameSizeAs(page.lines().filter(l -> l.startsWith("jted ")).toList());
    return recipes.stream()
        .map(
            recipe ->
                dynamicTest(recipe.group(1), () -> compare(recipe.group(2), recipe.group(3))));
  }

  /** A shell splits jted's arguments too, so that the page's quoting is tested. */
  private void compare(String theirs, String ours) throws IOException, InterruptedException {
    assumeTrue(
        !theirs.startsWith("mlr ") || shell("command -v mlr || echo none").startsWith("/"),
        "Miller is not installed");
    String[] arguments = shell("jted() { printf '%s\\n' \"$@\"; }; " + ours).split("\n");
    assertThat(Call.in(folder, arguments)).isEqualTo(new Call(0, shell(theirs), ""));
  }

  private String shell(String command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).isNotEmpty();
    return output;
  }
}
