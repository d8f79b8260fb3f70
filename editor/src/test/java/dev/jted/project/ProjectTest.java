package dev.jted.project;

import static dev.jted.search.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.search.Samples;
import dev.jted.search.lines.LineSearch;
import dev.jted.search.lines.WorkingSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ProjectTest {
  @TempDir Path folder;

  @Test
  void theRootIsTheNearestGitFolderOrFile() throws IOException {
    write(folder, "outer/.git/HEAD", "");
    write(folder, "outer/inner/.git", "gitdir: elsewhere");
    assertThat(Project.root(Path.of("outer/a/new.c"), folder)).isEqualTo(folder.resolve("outer"));
    assertThat(Project.root(folder.resolve("outer/inner"), folder)).endsWith(Path.of("inner"));
    assertThat(Project.root(folder.resolve("lone/a.c"), folder)).isEqualTo(folder);
  }

  @Test
  void ignoreFilesHoldOutsideARepositoryToo() throws IOException {
    Path rules = write(folder, ".gitignore", "*.o");
    Path source = write(folder, "src/a.c", "");
    write(folder, "src/a.o", "");
    assertThat(Project.files(folder)).containsExactly(rules, source);
  }

  @Test
  void linksAndPipesAreNeitherListedNorEntered() throws Exception {
    Path file = write(folder, "sub/a", "");
    Files.createSymbolicLink(folder.resolve("sub/loop"), folder);
    Files.createSymbolicLink(folder.resolve("link"), file);
    var mkfifo = new ProcessBuilder("mkfifo", "pipe", ".gitignore", "sub/.git");
    assertThat(mkfifo.directory(folder.toFile()).start().waitFor()).isZero();
    assertThat(Project.files(folder)).containsExactly(file);
    assertThat(Project.files(folder.resolve("pipe"))).isEmpty();
    assertThat(Project.files(folder.resolve("missing"))).isEmpty();
  }

  @Test
  void aFileWhoseNameIsNotUtf8IsSearched() throws Exception {
    var create = new ProcessBuilder("sh", "-c", "echo key > \"$(printf 'a\\377')\"");
    assumeTrue(
        create.directory(folder.toFile()).start().waitFor() == 0, "The file system refuses it");
    try (var search = LineSearch.inProject(folder, List.of(), WorkingSet.NONE, Samples.DECODER)) {
      assertThat(search.await("key", 9).getFirst().path()).hasContent("key");
    }
  }

  @Test
  void tellsTheBrowserWhichChildrenAreIgnored() throws IOException {
    write(folder, ".git/HEAD", "");
    write(folder, ".gitignore", "*.o\nout/\n");
    write(folder, "src/out/a.c", "");
    Path src = folder.resolve("src");
    assertThat(
            Stream.of("a.c", "a.o", "out").map(src::resolve).filter(Project.ignored(src, folder)))
        .containsExactly(src.resolve("a.o"), src.resolve("out"));
    assertThat(Project.ignored(src.resolve("out"), folder)).accepts(src.resolve("out/a.c"));
    assertThat(Project.ignored(folder, folder)).accepts(folder.resolve(".git")).rejects(src);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*", "*", "*\n!*/\n!.bashrc", "proj/", "/proj/**"})
  void aWorkingFolderThatItsRepositoryIgnoresIsAProjectOfItsOwn(String rules) throws IOException {
    write(folder, ".git/HEAD", "");
    write(folder, ".gitignore", rules);
    Path own = write(folder, "proj/.gitignore", "*.o");
    Path source = write(folder, "proj/src/a.c", "");
    Path built = write(folder, "proj/src/a.o", "");
    Path project = folder.resolve("proj");
    Path src = project.resolve("src");
    assertThat(Project.root(source, project)).isEqualTo(project);
    assertThat(Project.files(project)).containsExactly(own, source);
    assertThat(Project.files(src, project)).containsExactly(source);
    assertThat(Project.ignored(src, project)).accepts(built).rejects(source);

    assertThat(Project.root(source, folder)).isEqualTo(folder);
    assertThat(Project.files(project, folder)).as("jted -i * at the top").isEmpty();
  }

  @Test
  void aFailureOfTheConsumerReachesTheCaller() throws IOException {
    write(folder, "a", "");
    assertThatThrownBy(
            () ->
                Project.walk(
                    folder,
                    _ -> {
                      throw new IllegalStateException("full");
                    }))
        .hasMessage("full");
  }

  @Test
  void anInterruptCancelsTheWalk() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Project.files(folder)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
