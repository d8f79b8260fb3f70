package dev.jted;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.jted.ui.Editor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.jted");

  /** From the top down. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("app"),
          List.of("ui"),
          List.of("workspace"),
          List.of("edit", "search", "terminal", "lsp"),
          List.of("project", "diff"),
          List.of("git"),
          List.of("system"),
          List.of("file"),
          List.of("text", "task", "failure"));

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "dev.jted." + name + "..").toArray(String[]::new);
  }

  @Test
  void aPackageImportsOnlyFromTheRowsBelowIt() {
    for (int row = 1; row < ROWS.size(); row++) {
      for (String name : ROWS.get(row)) {
        Stream<String> forbidden =
            ROWS.subList(0, row + 1).stream()
                .flatMap(List::stream)
                .filter(other -> !other.equals(name));
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(name)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(forbidden))
            .check(CLASSES);
      }
    }
  }

  @Test
  void theWorkspaceKnowsNoTerminal() {
    noClasses()
        .that()
        .resideInAPackage("dev.jted.workspace..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.jted.terminal..")
        .check(CLASSES);
  }

  @Test
  void theTextModelImportsNothingOfOurs() {
    noClasses()
        .that()
        .resideInAPackage("dev.jted.text..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(Stream.of("highlight", "scripting")))
        .check(CLASSES);
  }

  @Test
  void everyPackageHasARow() {
    classes()
        .that()
        .resideOutsideOfPackages(packages(Stream.of("highlight", "scripting")))
        .should()
        .resideInAnyPackage(packages(ROWS.stream().flatMap(List::stream)))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "edit, project git system file task",
    "diff, git system file task",
    "terminal, project git system file",
    "file.encoding, file.disk file.save file.recovery",
    "workspace.document, file workspace.buffer workspace.pane",
    "search.exact, search.fuzzy search.lines project file",
    "search.fuzzy, search.exact project file",
    "terminal.screen, terminal.input"
  })
  void aPackageDoesNotKnow(String name, String strangers) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of(name)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(Stream.of(strangers.split(" "))))
        .check(CLASSES);
  }

  @Test
  void onlyTheWiringSeesTheWholeEditor() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.jted.app", "dev.jted.ui")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Editor.class)
        .check(CLASSES);
  }

  @Test
  void noSimpleNameMeansTwoThings() {
    Stream<String> names =
        CLASSES.that(resideInAnyPackage(packages(ROWS.stream().flatMap(List::stream)))).stream()
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.isEmpty() && !name.equals("package-info"));
    assertThat(names).doesNotHaveDuplicates();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.jted.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.googlecode.lanterna, terminal.screen",
    "com.google.re2j, search.exact",
    "com.github.difflib, diff",
    "org.jline, terminal",
    "com.google.gson, lsp.wire",
    "dev.jted.lsp.wire, lsp",
    "org.commonmark, ui.servers",
    "org.graalvm, scripting",
    "org.fife, highlight",
    "org.joni, highlight.textmate"
  })
  void aLibraryStaysBehindItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.jted." + owner + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }
}
