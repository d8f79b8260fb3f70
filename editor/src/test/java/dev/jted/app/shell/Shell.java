package dev.jted.app.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.app.shell.ShellTransform.Mode;
import dev.jted.file.recovery.RewriteStore;
import dev.jted.file.save.SafeSave;
import dev.jted.project.Glob;
import dev.jted.scripting.Transform;
import dev.jted.workspace.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs shell transforms in a scratch folder. Contents are bytes, written as Latin-1 strings. */
final class Shell {
  record Outcome(int status, String out, String err) {}

  final Path backups;
  Path folder;
  RewriteStore store;
  boolean keepsUndo = true;
  boolean errIsTerminal;
  InputStream in = InputStream.nullInputStream();
  boolean terminal;
  boolean colour;

  Shell(Path scratch) throws IOException {
    this.folder = Files.createDirectory(scratch.resolve("work"));
    this.backups = scratch.resolve("backups");
    this.store = new RewriteStore(scratch.resolve("rewrites"));
  }

  static String bytes(String text, String charset) {
    return new String(text.getBytes(Charset.forName(charset)), ISO_8859_1);
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content, ISO_8859_1);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name), ISO_8859_1);
  }

  Outcome pipe(String content, String source) {
    in = new ByteArrayInputStream(content.getBytes(ISO_8859_1));
    return run(Mode.PRINT, source);
  }

  Outcome run(Mode mode, String source, String... paths) {
    var out = new ByteArrayOutputStream();
    Outcome outcome = run(out, mode, source, paths);
    return new Outcome(outcome.status, out.toString(ISO_8859_1), outcome.err);
  }

  Outcome run(OutputStream out, Mode mode, String source, String... paths) {
    var err = new ByteArrayOutputStream();
    int status =
        new ShellTransform(
                Transform.of(source, "-e"),
                mode,
                List.of(paths),
                Glob.of(List.of()),
                Recoding.NONE,
                folder,
                Settings.DEFAULT.fileLanguages(),
                storage())
            .run(in, out, new PrintStream(err, true, UTF_8), terminal, errIsTerminal, colour);
    return new Outcome(status, "", err.toString(UTF_8));
  }

  Outcome undo() {
    var err = new ByteArrayOutputStream();
    int status =
        new ShellUndo(folder, storage(), new PrintStream(err, true, UTF_8)).run(errIsTerminal);
    return new Outcome(status, "", err.toString(UTF_8));
  }

  RewriteStorage storage() {
    return new RewriteStorage(new SafeSave(backups), store, keepsUndo);
  }
}
