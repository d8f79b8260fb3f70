package dev.jted.file.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** The small steps that durable and private files are made of. */
public final class Disk {
  public static final boolean IS_UNIX = File.separatorChar == '/';

  private static final int BUFFER = 128 * 1024;

  private Disk() {}

  /** Stands for a file in the names of the state kept about it, the same in every locale. */
  public static String key(Path file) {
    byte[] name = FilePaths.identity(file).toUri().toString().getBytes(UTF_8);
    return HexFormat.of().toHexDigits(Fingerprint.of(name).hash());
  }

  /** Makes an empty file, and its missing folders, that only the user can read. */
  public static Path createPrivate(Path file) throws IOException {
    createFolders(folderOf(file), permissions("rwx------"));
    return Files.createFile(file, permissions("rw-------"));
  }

  public static void createFolders(Path folder, FileAttribute<?>... attributes) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, attributes);
    }
  }

  private static FileAttribute<?>[] permissions(String bits) {
    return IS_UNIX
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(bits))
        }
        : new FileAttribute<?>[0];
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** Makes the content all that an existing file holds, and waits until it is on the disk. */
  public static Fingerprint fill(Path file, ByteSource content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      var sum = new Fingerprint.Sum();
      var out = new BufferedOutputStream(new Tee(Channels.newOutputStream(channel), sum), BUFFER);
      content.writeTo(out);
      out.flush();
      channel.truncate(channel.position()).force(true);
      return sum.result();
    }
  }

  /** Gives a file another name in one step that outlasts a power cut. */
  public static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    syncFolder(folderOf(to));
  }

  public static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot sync a folder; there is nothing more to do.
    }
  }

  /** The entries whose names start and end so; none if the folder cannot be read. */
  public static List<Path> list(Path folder, String prefix, String suffix) {
    var found = new ArrayList<Path>();
    if (!Files.isDirectory(folder)) {
      return found;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (name.startsWith(prefix) && name.endsWith(suffix)) {
          found.add(entry);
        }
      }
      return found;
    } catch (IOException | DirectoryIteratorException e) {
      return found;
    }
  }

  /** When a file was last written; long ago if it has just gone. */
  public static Instant modified(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant();
    } catch (IOException e) {
      return Instant.EPOCH;
    }
  }

  /** Deletes a file whose staying would do no harm. */
  public static void tidy(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // What the caller was doing has succeeded or failed for a reason of its own.
    }
  }

  /** Writes to both. Closing it leaves them open, for the sync that follows. */
  private static final class Tee extends OutputStream {
    private final OutputStream first;
    private final OutputStream second;

    Tee(OutputStream first, OutputStream second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public void write(int octet) throws IOException {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      first.write(bytes, from, length);
      second.write(bytes, from, length);
    }
  }
}
