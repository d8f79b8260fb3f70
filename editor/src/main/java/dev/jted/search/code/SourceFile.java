package dev.jted.search.code;

import dev.jted.highlight.Definitions;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.highlight.LiteralScan;
import dev.jted.highlight.Rule;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The file that a search is reading, as code. Each fact is worked out when it is first wanted,
 * which for most files is never. It serves one file after another, on one thread.
 */
public final class SourceFile {
  /** Tells a file's language from its first bytes. */
  @FunctionalInterface
  public interface LanguageFinder {
    Language language(byte[] head, int length);
  }

  private record Readers(Definitions definitions, LiteralScan literals, boolean isProse) {}

  private final SecondaryFiles secondary;
  private final Map<Language, Readers> byLanguage = new HashMap<>();
  private final byte[] head = new byte[SecondaryFiles.HEAD];

  private String path = "";
  private LanguageFinder finder = (_, _) -> Languages.PLAIN;
  private int headLength;
  private @Nullable Readers readers;
  private @Nullable Boolean isSecondary;

  private byte[] block = {};
  private int blockLength;
  private boolean isBlockScanned;

  SourceFile(String typed) {
    secondary = new SecondaryFiles(typed);
  }

  void open(String name, boolean isCurrent, LanguageFinder languageFinder) {
    path = name;
    finder = languageFinder;
    headLength = -1;
    readers = null;
    isSecondary = isCurrent ? Boolean.FALSE : null;
  }

  /** Turns to the next block of whole lines. No comment or string is known to run into it. */
  void setBlock(byte[] bytes, int length) {
    block = bytes;
    blockLength = length;
    isBlockScanned = false;
    if (headLength < 0) {
      headLength = Math.min(length, head.length);
      System.arraycopy(bytes, 0, head, 0, headLength);
    }
  }

  boolean isSecondary() {
    if (isSecondary == null) {
      isSecondary = secondary.includesPath(path) || secondary.includesHead(head, headLength);
    }
    return isSecondary;
  }

  boolean isProse() {
    return readers().isProse;
  }

  Definitions definitions() {
    return readers().definitions;
  }

  Definitions.Standing standing(int lineStart) {
    return definitions().of(block, lineStart, blockLength);
  }

  boolean isImport(int lineStart) {
    return definitions().isImport(block, lineStart, blockLength);
  }

  /** The comments and strings of a line. Lines have to be asked for in their order. */
  LiteralScan literals(int lineStart) {
    LiteralScan literals = readers().literals;
    if (!isBlockScanned) {
      literals.setText(block, blockLength);
      isBlockScanned = true;
    }
    literals.setLine(lineStart);
    return literals;
  }

  private Readers readers() {
    if (readers == null) {
      Language language = finder.language(head, headLength);
      readers = byLanguage.get(language);
      if (readers == null) {
        boolean isProse = language.quotes().isEmpty() && language.rule(Rule.BRACKETS).isEmpty();
        readers = new Readers(language.definitions(), language.literals(), isProse);
        byLanguage.put(language, readers);
      }
    }
    return readers;
  }
}
