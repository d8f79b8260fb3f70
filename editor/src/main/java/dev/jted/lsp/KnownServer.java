package dev.jted.lsp;

import dev.jted.text.TypedWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A server that needs no set-up. The first of a language's that is installed is used.
 *
 * @param languages jted's ids
 * @param options JSON that the server needs to be of use
 */
public record KnownServer(
    String name, String languages, String command, String install, String options) {
  private static final String SCRIPTS = "javascript typescript tsx";
  private static final String EXTRACTED = "npm install -g vscode-langservers-extracted";
  private static final String FORMATS = "{\"provideFormatter\": true}";

  public static final List<KnownServer> ALL =
      List.of(
          new KnownServer(
              "clangd", "c cpp objective-c objective-cpp", "clangd", "the package clangd", "{}"),
          new KnownServer(
              "pyright", "python", "pyright-langserver --stdio", "npm install -g pyright", "{}"),
          new KnownServer("pylsp", "python", "pylsp", "pip install python-lsp-server", "{}"),
          new KnownServer(
              "typescript-language-server",
              SCRIPTS,
              "typescript-language-server --stdio",
              "npm install -g typescript-language-server typescript@5",
              // While a project loads, its syntax server would rename in the open file alone.
              // Renaming an import's path would rewrite the imports and leave the file's name.
              """
              {"tsserver": {"useSyntaxServer": "never"},
               "preferences": {"allowRenameOfImportPath": false}}
              """),
          new KnownServer("tsc", SCRIPTS, "tsc --lsp --stdio", "npm install -g typescript@7", "{}"),
          new KnownServer(
              "jdtls",
              "java",
              "jdtls --jvm-arg=-Djava.import.generatesMetadataFilesAtProjectRoot=false -data "
                  + ServerCommand.DATA_FOLDER,
              "Eclipse JDT LS",
              """
              {"java": {"signatureHelp": {"enabled": true}},
               "extendedClientCapabilities": {"classFileContentsSupport": true}}
              """),
          new KnownServer("gopls", "go gomod", "gopls", "the package gopls", "{}"),
          new KnownServer(
              "rust-analyzer", "rust", "rust-analyzer", "rustup component add rust-analyzer", "{}"),
          new KnownServer(
              "bash-language-server",
              "shell",
              "bash-language-server start",
              "npm install -g bash-language-server",
              "{}"),
          new KnownServer(
              "vscode-json-language-server",
              "json jsonc",
              "vscode-json-language-server --stdio",
              EXTRACTED,
              """
              {"provideFormatter": true, "json": {"validate": {"enable": true}, "format": {"enable": true}}}
              """),
          new KnownServer(
              "vscode-css-language-server",
              "css scss less",
              "vscode-css-language-server --stdio",
              EXTRACTED,
              FORMATS),
          new KnownServer(
              "vscode-html-language-server",
              "html",
              "vscode-html-language-server --stdio",
              EXTRACTED,
              FORMATS),
          new KnownServer(
              "yaml-language-server",
              "yaml",
              "yaml-language-server --stdio",
              "npm install -g yaml-language-server",
              "{\"yaml\": {\"format\": {\"enable\": true}}}"));

  public static List<KnownServer> of(String language) {
    var found = new ArrayList<KnownServer>();
    for (KnownServer server : ALL) {
      if (TypedWords.of(server.languages).contains(language)) {
        found.add(server);
      }
    }
    return found;
  }

  /** The protocol's name for the language of a file. */
  public static String languageId(String language, Path file) {
    return switch (language) {
      case "shell" -> "shellscript";
      case "tsx" -> "typescriptreact";
      case "gomod" -> "go.mod";
      case "javascript" -> file.toString().endsWith(".jsx") ? "javascriptreact" : language;
      default -> language;
    };
  }

  public String program() {
    return TypedWords.of(command).getFirst();
  }

  /** Whether a program of the right name is this server. Before version 7, tsc only compiles. */
  public boolean isAt(Path program) {
    if (!name.equals("tsc")) {
      return true;
    }
    try {
      // On Windows, npm writes a batch file where it would make a link.
      Path manifest =
          program.toString().endsWith(".cmd")
              ? program.resolveSibling("node_modules/typescript/package.json")
              : program.toRealPath().resolveSibling("../package.json");
      return Pattern.compile("\"version\":\\s*\"([7-9]|\\d\\d+)\\.")
          .matcher(Files.readString(manifest))
          .find();
    } catch (IOException e) {
      return false;
    }
  }
}
