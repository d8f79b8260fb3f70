package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected arguments are written with a semicolon between them. */
class WindowsArgumentsTest {
  @AutoClose private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final Path work = disk.getPath("C:\\work");

  @BeforeEach
  void makeFiles() throws IOException {
    Files.createDirectory(work.resolve("src"));
    for (String name : List.of("a.c", "B.C", "日本.txt", "src\\[x].c", "src\\Makefile")) {
      Files.createFile(work.resolve(name));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "a b c"   d e          | a b c;d;e
          "ab\\"c" "\\\\" d      | ab"c;\\;d
          a\\\\\\b d"e f"g h     | a\\\\\\b;de fg;h
          a\\\\\\"b c d          | a\\"b;c;d
          a\\\\\\\\"b c" d e     | a\\\\b c;d;e
          a"b"" c d              | ab" c d
          a "" b                 | a;;b
          -e "'🍕' & %ы%" 中文.txt | -e;'🍕' & %ы%;中文.txt
          """)
  void aLineIsSplitAsByTheCRuntime(String line, String arguments) {
    assertThat(WindowsArguments.of(line, work)).containsExactly(arguments.split(";"));
  }

  @Test
  void aBlankLineHasNoArguments() {
    assertThat(WindowsArguments.of(" \t", work)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "*.c, a.c;B.C",
    "??.txt, 日本.txt",
    "src/[x]*, src/[x].c",
    "C:\\work\\src\\*.*, C:\\work\\src\\[x].c;C:\\work\\src\\Makefile",
    "*.h */a.c gone\\*, *.h;*/a.c;gone\\*",
    "-e * --glob *.c -i a.?, -e;*;--glob;*.c;-i;a.c",
    "-e -e a.?, -e;-e;a.c"
  })
  void wildcardsAreExpandedExceptInAFlagsValue(String line, String arguments) {
    assertThat(WindowsArguments.of(line, work)).containsExactly(arguments.split(";"));
  }
}
