package dev.jted.app.shell;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.project.Glob;
import dev.jted.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Turns the paths of a command line into inputs. Folders give what project search would read. */
record TransformInputs(
    Path workingFolder,
    Glob glob,
    ShellTransform.Mode mode,
    InputStream standardInput,
    Output output,
    Report report) {
  /** Unless results are printed, a file comes once however many names or links lead to it. */
  List<TransformInput> expand(List<String> paths) {
    var inputs = new ArrayList<TransformInput>();
    for (String path : paths) {
      try {
        inputs.addAll(expand(path));
      } catch (IOException e) {
        report.failure(path, e);
      }
    }
    if (inputs.isEmpty() && report.status() == 0 && !glob.isEmpty()) {
      report.warning("--glob", "no file matches");
    }
    if (!mode.prints()) {
      var seen = new HashSet<>();
      inputs.removeIf(
          input -> input instanceof TransformInput.File file && !seen.add(key(file.path())));
    }
    return inputs;
  }

  private List<TransformInput> expand(String name) throws IOException {
    if (name.equals(TransformInput.DASH)) {
      return List.of(new TransformInput.Piped(output.flushingBeforeWaits(standardInput)));
    }
    if (name.isEmpty()) {
      // An unset shell variable must not come to mean the whole working folder.
      throw new NoSuchFileException(name);
    }
    Path path = PathText.require(workingFolder, name);
    if (mode != ShellTransform.Mode.IN_PLACE
        && Files.exists(path)
        && Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
      return List.of(new TransformInput.NamedPipe(name, path, output));
    }
    if (!Files.isDirectory(path)) {
      return chooses(path.getFileSystem().getPath(name).normalize()) || Files.notExists(path)
          ? List.of(new TransformInput.File(name, path, false))
          : List.of();
    }
    if (!Files.isReadable(path)) {
      throw new AccessDeniedException(name);
    }
    Path typed = path.getFileSystem().getPath(name.equals(".") ? "" : name);
    var files = new ArrayList<TransformInput>();
    for (Path file : Project.files(path, workingFolder)) {
      Path relative = path.relativize(file);
      if (chooses(relative)) {
        files.add(new TransformInput.File(typed.resolve(relative).toString(), file, true));
      }
    }
    return files;
  }

  private boolean chooses(Path relative) {
    return glob.matches(FilePaths.slashed(relative));
  }

  private static Object key(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : FilePaths.identity(file);
    } catch (IOException reportedWhenOpened) {
      return file;
    }
  }
}
