package dev.jted.project;

import static dev.jted.search.Samples.pick;
import static dev.jted.search.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the walk equal to real git. */
class IgnoreRulesTest {
  private static final String[] NAMES = {
    "a", "b", "ab", "A", "a.c", "b.o", ".h", "a b", "a ", "é", "#a", "!a", "[a]", "-", "*", "]", "1"
  };
  private static final String[] PATTERNS = {
    "a",
    "a",
    "b",
    "b",
    "*",
    "*",
    "**",
    "**",
    "***",
    "?",
    "??",
    "a*",
    "*b",
    "*a*",
    "**b",
    "*.c",
    "*.[co]",
    "[a-b]",
    "[!a]",
    "[^a]*",
    "[]a]",
    "[a-]",
    "[b-a]",
    "[--a]",
    "[",
    "[a/b]",
    "\\#a",
    "#a",
    "\\!a",
    "\\*",
    "\\[a]",
    "a\\ ",
    "a b",
    "é",
    "[é]?",
    "[[:upper:]]",
    "[[:digit:]b]",
    "[[:bad:]]",
    "[[:punct:]]*",
    ".*",
    "a\\",
    ""
  };

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void listsWhatGitListsInARandomTree(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    try (var box = new GitSandbox()) {
      var folders = new ArrayList<Path>();
      grow(random, box.repo, 3, folders);
      if (random.nextInt(3) == 0) {
        box.git(folders.get(random.nextInt(folders.size())), "add -A .");
      }
      write(box.home, ".config/git/ignore", rules(random, 1));
      write(box.repo, ".git/info/exclude", rules(random, 1));
      for (Path folder : folders) {
        if (random.nextBoolean()) {
          write(folder, ".gitignore", rules(random, 5));
        }
      }
      box.listed(box.repo);
      box.listed(folders.get(random.nextInt(folders.size())));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--index-version 2", "--index-version 4", "--skip-worktree z.o", "--split-index"})
  void aTrackedFileIsListedThoughIgnored(String indexForm) throws Exception {
    try (var box = new GitSandbox()) {
      String deep = "out/" + "long".repeat(50) + "/kept";
      box.touch("a.o", "dropped.o", deep, "z.o");
      box.git(box.repo, "add .");
      box.git(box.repo, "-c splitIndex.maxPercentChange=100 update-index " + indexForm);
      box.git(box.repo, "-c splitIndex.maxPercentChange=100 rm -q --cached dropped.o");
      box.touch("new.o", "out/new");
      write(box.repo, ".gitignore", "*.o\nout/\n!out/new\n");
      assertThat(box.listed(box.repo)).containsExactly(".gitignore", "a.o", deep, "z.o");
    }
  }

  @Test
  void readsTheIndexOfASha256Repository() throws Exception {
    try (var box = new GitSandbox("--object-format=sha256")) {
      box.touch("a", "b");
      box.git(box.repo, "add .");
      write(box.repo, ".gitignore", "*");
      assertThat(box.listed(box.repo)).containsExactly("a", "b");
    }
  }

  @Test
  void aDamagedIndexStopsNothing() throws Exception {
    try (var box = new GitSandbox()) {
      box.touch("a.c", "a.o");
      write(box.repo, ".git/info/exclude", "*.o");
      write(box.repo, ".git/index", "DIRC\0\0\0\4\177\0\0\0" + "\177".repeat(99) + "\0");
      assertThat(box.walked(box.repo)).containsExactly("a.c");
    }
  }

  @Test
  void aLinkedWorktreeHasItsOwnIndexAndTheSharedExcludes() throws Exception {
    try (var box = new GitSandbox()) {
      box.git(box.repo, "commit -q --allow-empty -m first");
      box.git(box.repo, "worktree add -q ../linked");
      write(box.repo, ".git/info/exclude", "*.o");
      Path linked = box.home.resolve("linked");
      for (String name : List.of("a.c", "a.o", "tracked.o")) {
        write(linked, name, "");
      }
      box.git(linked, "add -f tracked.o");
      assertThat(box.listed(linked)).containsExactly("a.c", "tracked.o");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Core] ExcludesFile = \"~/my #rules\" ; a comment",
        "[core]\r\n\texcludesfile = ~/my\\\r\n\" #rules\"\r\n[core \"x\"]\nexcludesfile = no",
        "[include]\npath = more",
        "[includeIf \"gitdir:~/repo/\"]\npath = more\n[includeIf \"gitdir:other/\"]\npath = less",
        "[includeIf \"gitdir/i:REPO/\"]\npath = ~/more",
        "[includeIf \"onbranch:topic/\"]\npath = more"
      })
  void theSettingsNameAnExcludesFile(String settings) throws Exception {
    try (var box = new GitSandbox("--initial-branch=topic/one")) {
      box.touch("a.c", "a.o");
      write(box.home, "my #rules", "\uFEFF*.o");
      write(box.home, "more", "[core]\nexcludesFile = \"~/my #rules\"");
      write(box.home, "less", "[core]\nexcludesFile =");
      write(box.home, ".gitconfig", settings);
      assertThat(box.listed(box.repo)).containsExactly("a.c");
    }
  }

  @Test
  void caseIsIgnoredWhereTheRepositorySaysSo() throws Exception {
    try (var box = new GitSandbox()) {
      box.touch("a.c", "a.O", "Build/x");
      write(box.repo, ".git/info/exclude", "*.[n-p]\nbuild/");
      box.git(box.repo, "config core.ignoreCase true");
      assertThat(box.listed(box.repo)).containsExactly("a.c");
    }
  }

  @Test
  void aRepositoryWithinAnotherGoesByItsOwnRules() throws Exception {
    try (var box = new GitSandbox()) {
      box.touch("inner/a.o", "inner/a.c", "a.o");
      box.git(box.repo, "init -q inner");
      write(box.repo, ".git/info/exclude", "*.o");
      write(box.repo, "inner/.git/info/exclude", "*.c");
      assertThat(box.walked(box.repo)).containsExactly("inner/a.o");
    }
  }

  private static void grow(Random random, Path folder, int depth, List<Path> folders)
      throws Exception {
    folders.add(Files.createDirectories(folder));
    for (int i = 0; i < 7; i++) {
      Path child =
          folder.resolve(random.nextBoolean() ? pick(random, "a", "b") : pick(random, NAMES));
      if (Files.exists(child)) {
        continue;
      }
      if (depth > 0 && random.nextBoolean()) {
        grow(random, child, depth - 1, folders);
      } else {
        Files.createFile(child);
      }
    }
  }

  private static String rules(Random random, int most) {
    var out = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      out.append(pick(random, "", "", "!")).append(pick(random, "", "", "/"));
      for (int folders = Math.max(0, random.nextInt(5) - 1); folders > 0; folders--) {
        out.append(random.nextBoolean() ? pick(random, "a", "*", "**") : pick(random, PATTERNS));
        out.append('/');
      }
      out.append(pick(random, PATTERNS)).append(pick(random, "\n", "\n", "/\n", " \n", "\r\n"));
    }
    return out.toString();
  }
}
