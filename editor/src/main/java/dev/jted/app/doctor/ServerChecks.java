package dev.jted.app.doctor;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.lsp.KnownServer;
import dev.jted.system.Environment;
import dev.jted.workspace.servers.ServerChoice;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The language servers that would be started. Only one that the settings name is owed. */
record ServerChecks(Environment environment, Findings findings) {
  void run(Settings settings) {
    if (settings.get(Option.LANGUAGE_SERVERS).equals("never")) {
      findings.fact("servers", "off, by language-servers in the settings");
      return;
    }
    var found = new LinkedHashMap<String, List<String>>();
    var missing = new LinkedHashMap<String, List<String>>();
    for (Language language : Languages.all()) {
      String written = settings.of(language).get(Option.SERVER);
      switch (ServerChoice.of(environment, settings, language)) {
        case ServerChoice.Installed server ->
            add(found, server.command().words().getFirst(), language);
        case ServerChoice.Unavailable _ when written.equals("auto") ->
            KnownServer.of(language.id()).stream()
                .findFirst()
                .ifPresent(known -> add(missing, known.install(), language));
        case ServerChoice.Unavailable _ when written.equals("none") || written.isEmpty() ->
            add(found, "off", language);
        case ServerChoice.Unavailable lacking -> findings.mend(lacking.advice());
      }
    }
    if (found.isEmpty()) {
      findings.fact("servers", "none found");
    }
    list("servers", found);
    list("to add", missing);
  }

  private static void add(Map<String, List<String>> groups, String key, Language language) {
    groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(language.id());
  }

  private void list(String subject, Map<String, List<String>> groups) {
    groups.forEach((key, ids) -> findings.fact(subject, String.join(", ", ids) + ": " + key));
  }
}
