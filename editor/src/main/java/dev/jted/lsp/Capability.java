package dev.jted.lsp;

/** Something that a server may or may not be able to do. */
public enum Capability {
  DEFINITION("textDocument/definition", "definitionProvider", "find definitions"),
  TYPE_DEFINITION("textDocument/typeDefinition", "typeDefinitionProvider", "find type definitions"),
  IMPLEMENTATION("textDocument/implementation", "implementationProvider", "find implementations"),
  REFERENCES("textDocument/references", "referencesProvider", "find references"),
  HOVER("textDocument/hover", "hoverProvider", "describe code"),
  SIGNATURE("textDocument/signatureHelp", "signatureHelpProvider", "show signatures"),
  COMPLETION("textDocument/completion", "completionProvider", "complete code"),
  RENAME("textDocument/rename", "renameProvider", "rename"),
  CODE_ACTION("textDocument/codeAction", "codeActionProvider", "offer code actions"),
  FORMAT("textDocument/formatting", "documentFormattingProvider", "format"),
  FORMAT_RANGE(
      "textDocument/rangeFormatting", "documentRangeFormattingProvider", "format a selection"),
  FILE_SYMBOLS("textDocument/documentSymbol", "documentSymbolProvider", "list a file's symbols"),
  PROJECT_SYMBOLS("workspace/symbol", "workspaceSymbolProvider", "list a project's symbols"),
  DIAGNOSTICS("textDocument/diagnostic", "diagnosticProvider", "be asked for problems");

  final String method;
  final String provider;
  private final String deed;

  Capability(String method, String provider, String deed) {
    this.method = method;
    this.provider = provider;
    this.deed = deed;
  }

  /** Words to follow "cannot". */
  public String deed() {
    return deed;
  }
}
