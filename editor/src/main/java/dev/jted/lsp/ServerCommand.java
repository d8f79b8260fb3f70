package dev.jted.lsp;

import java.util.List;

/**
 * How to start a server. Languages whose commands are equal share one process.
 *
 * @param words the program, by its full path, and its arguments
 * @param usualOptions JSON that the server needs to be of use
 * @param userOptions JSON to lay over that, which may be malformed
 */
public record ServerCommand(
    String name, List<String> words, String usualOptions, String userOptions) {
  /** An argument that stands for a folder of the server's own, one for each project. */
  public static final String DATA_FOLDER = "{data}";
}
