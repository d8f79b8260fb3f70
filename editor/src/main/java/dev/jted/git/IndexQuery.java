package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Asks git what it has staged for a path and how it converts it. Attributes and settings are git's
 * own answers, so macros, includes and every file that they can come from count.
 */
final class IndexQuery {
  private final GitProgram git;
  private final String name;

  /** The name is from the top of the working tree, with slashes. */
  IndexQuery(GitProgram git, String name) {
    this.git = git;
    this.name = name;
  }

  StagedFile read(Format format) throws IOException {
    String hash = stagedHash();
    Map<String, String> attributes = unfilteredAttributes();
    if (Long.parseLong(Utf8.decode(git.output("cat-file", "-s", hash)).strip())
        > StagedFile.LARGEST) {
      throw StagedFile.tooLarge();
    }
    return new StagedFile(
        Text.of(git.output("cat-file", "blob", hash)),
        LineEndRule.of(attributes, config()),
        encoding(attributes),
        format);
  }

  /** Refuses a file, merged or not, whose lines git does not have. Gives how git reads it. */
  WorkingTreeEncoding requireUnfiltered() throws IOException {
    var _ = entry();
    return encoding(unfilteredAttributes());
  }

  private static WorkingTreeEncoding encoding(Map<String, String> attributes) {
    return new WorkingTreeEncoding(attributes.getOrDefault("working-tree-encoding", ""));
  }

  private Map<String, String> unfilteredAttributes() throws IOException {
    Map<String, String> attributes = attributes(false);
    refuseFilters(attributes);
    // The staged bytes may have gone through a filter whose line has since been deleted.
    refuseFilters(attributes(true));
    return attributes;
  }

  /** An entry reads "TAG MODE HASH STAGE\tNAME". A folder of this name lists its files instead. */
  private List<String> entry() throws IOException {
    return git.fields("ls-files", "-z", "-v", "--stage", "--", name).stream()
        .map(line -> List.of(line.split("[ \t]", 5)))
        .filter(fields -> !fields.getLast().startsWith(name + "/"))
        .findFirst()
        .orElseThrow(() -> new Refusal("Git does not track this file."));
  }

  private String stagedHash() throws IOException {
    List<String> entry = entry();
    String mode = entry.get(1);
    if (!entry.get(3).equals("0")) {
      throw new Refusal("This file is in a merge conflict. Resolve it, then git add it.");
    }
    if (!mode.startsWith("100")) {
      throw new Refusal(
          "Git tracks this path as a " + (mode.equals("120000") ? "symbolic link." : "submodule."));
    }
    if (!entry.getFirst().equals("H")) {
      throw new Refusal(
          "Git does not look for changes in this file: it is marked "
              + (entry.getFirst().equals("h") ? "assume-unchanged." : "skip-worktree."));
    }
    return entry.get(2);
  }

  private Map<String, String> attributes(boolean asStaged) throws IOException {
    String source = asStaged ? "--cached" : "--no-cached";
    List<String> fields = git.fields("check-attr", "-z", "--all", source, "--", name);
    var attributes = new HashMap<String, String>();
    for (int i = 0; i + 2 < fields.size(); i += 3) {
      attributes.put(fields.get(i + 1), fields.get(i + 2));
    }
    return attributes;
  }

  private static void refuseFilters(Map<String, String> attributes) {
    String filter = attributes.getOrDefault("filter", "unset");
    if (!filter.equals("unset") && !filter.equals("set")) {
      throw new Refusal(
          "Git stores this file through the filter " + filter + ", which jted does not run.");
    }
    if (attributes.getOrDefault("ident", "").equals("set")) {
      throw new Refusal("Git stores this file in another form: it has the attribute ident.");
    }
  }

  private Map<String, String> config() throws IOException {
    var values = new HashMap<String, String>();
    for (String entry : git.fields("config", "-z", "--list")) {
      String[] parts = entry.split("\n", 2);
      values.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return values;
  }
}
