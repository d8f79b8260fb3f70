package dev.jted.workspace.servers;

import dev.jted.diff.Diff;
import dev.jted.lsp.Diagnostics;
import dev.jted.lsp.LanguageServer;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.document.Problem;
import dev.jted.workspace.locations.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a server's diagnostics into the editor's problems. For any thread. */
final class ReportedProblems {
  private ReportedProblems() {}

  /** The problems of an open file, mapped to its current text. */
  static List<Problem> in(LanguageServer server, Path file, Text now) {
    return server.diagnostics().of(file).stream()
        .flatMap(findings -> placed(findings, now).stream())
        .distinct()
        .toList();
  }

  static Map<Path, List<Location>> inClosedFiles(LanguageServer server) {
    var found = new HashMap<Path, List<Location>>();
    for (Path file : server.diagnostics().files()) {
      if (server.copies().of(file).isEmpty()) {
        found.put(
            file,
            server.diagnostics().of(file).stream()
                .flatMap(findings -> findings.all().stream())
                .map(
                    each ->
                        Location.withMessage(
                            each.range().start(), problem(each, Text.EMPTY).summary()))
                .toList());
      }
    }
    return found;
  }

  static List<Problem> moved(List<Problem> problems, Text from, Text to) {
    ChangeSet changes = problems.isEmpty() ? ChangeSet.NONE : Diff.changes(from, to);
    return problems.stream().map(problem -> problem.at(problem.range().map(changes))).toList();
  }

  private static List<Problem> placed(Diagnostics.DiagnosticSet findings, Text now) {
    Text then = findings.text().orElse(now);
    return moved(findings.all().stream().map(found -> problem(found, then)).toList(), then, now);
  }

  private static Problem problem(Diagnostics.Diagnostic found, Text text) {
    Problem.Severity severity =
        switch (found.severity()) {
          case 1 -> Problem.Severity.ERROR;
          case 2 -> Problem.Severity.WARNING;
          default -> Problem.Severity.NOTE;
        };
    return new Problem(found.range().in(text), severity, found.message());
  }
}
