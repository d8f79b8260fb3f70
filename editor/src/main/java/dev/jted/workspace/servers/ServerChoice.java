package dev.jted.workspace.servers;

import dev.jted.highlight.Language;
import dev.jted.lsp.KnownServer;
import dev.jted.lsp.ServerCommand;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.TypedWords;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The server that the settings and the PATH give a language. Choosing starts nothing. */
public sealed interface ServerChoice {
  /** A server that can be started. */
  record Installed(ServerCommand command) implements ServerChoice {}

  /** No server, with a sentence on why and what to do. */
  record Unavailable(String advice) implements ServerChoice {}

  static ServerChoice of(Environment environment, Settings settings, Language language) {
    Settings own = settings.of(language);
    String setting = "server." + language.id();
    String written = own.get(Option.SERVER);
    String options = own.get(Option.SERVER_OPTIONS);
    if (settings.get(Option.LANGUAGE_SERVERS).equals("never")) {
      return new Unavailable("Language servers are off: see language-servers in the settings.");
    } else if (written.equals("none") || written.isEmpty()) {
      return new Unavailable(
          "The server for " + language.name() + " is off: see " + setting + " in the settings.");
    } else if (!written.equals("auto")) {
      return find(environment, written, options)
          .orElse(
              new Unavailable(
                  "Cannot find "
                      + TypedWords.of(written).getFirst()
                      + ". "
                      + setting
                      + " needs a program on the PATH, or a full path."));
    }
    var installs = new StringJoiner(" or ", "Install ", ", or set ").setEmptyValue("Set ");
    for (KnownServer known : KnownServer.of(language.id())) {
      Optional<String> program = Subprocess.locate(environment, known.program());
      if (program.isPresent() && known.isAt(Path.of(program.get()))) {
        return installed(known.name(), program.get(), known.command(), known.options(), options);
      }
      installs.add(known.name() + " (" + known.install() + ")");
    }
    return new Unavailable(
        "No language server for "
            + language.name()
            + ". "
            + installs
            + setting
            + " in the settings.");
  }

  /** Finds a configured server. A relative path is rejected, as it would lead into the project. */
  private static Optional<ServerChoice> find(
      Environment environment, String command, String options) {
    String first = TypedWords.of(command).getFirst();
    String name = new File(first).getName();
    Optional<String> program =
        name.equals(first)
            ? Subprocess.locate(environment, name)
            : Optional.of(first)
                .filter(path -> path.startsWith("~/") || new File(path).isAbsolute())
                .flatMap(environment::find)
                .flatMap(path -> Subprocess.programAt(environment, path));
    Optional<KnownServer> known =
        KnownServer.ALL.stream().filter(server -> server.program().equals(name)).findAny();
    return program.map(
        path ->
            installed(
                known.map(KnownServer::name).orElse(name),
                path,
                command,
                known.map(KnownServer::options).orElse("{}"),
                options));
  }

  private static ServerChoice installed(
      String name, String program, String command, String usualOptions, String options) {
    var words = new ArrayList<>(TypedWords.of(command));
    words.set(0, program);
    return new Installed(new ServerCommand(name, List.copyOf(words), usualOptions, options));
  }
}
