package dev.jted;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
          List.of("edit", "search", "file", "terminal"),
          List.of("text"));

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
  void packagesFormNoCycle() {
    slices().matching("dev.jted.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.googlecode.lanterna, terminal",
    "org.jline, terminal",
    "org.graalvm, scripting",
    "org.fife, highlight"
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
