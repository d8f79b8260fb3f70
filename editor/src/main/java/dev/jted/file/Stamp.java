package dev.jted.file;

import dev.jted.file.disk.Disk;
import dev.jted.file.disk.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a file was when it was read or written.
 *
 * @param size the number of bytes, or -1 if there was no file
 * @param hash of those bytes
 * @param metadata size, times and file key, in a form that is only good for comparing
 */
public record Stamp(long size, long hash, List<Object> metadata) {
  public static final Stamp MISSING = new Stamp(-1, 0, List.of());

  public Stamp(Fingerprint content, List<Object> metadata) {
    this(content.length(), content.hash(), metadata);
  }

  /** The file as it is now. One that cannot be read is known by its metadata alone. */
  public static Stamp of(Path file) throws IOException {
    List<Object> metadata = metadataOf(file);
    if (metadata.isEmpty()) {
      return MISSING;
    }
    return Files.isReadable(file)
        ? new Stamp(Fingerprint.of(file), metadata)
        : new Stamp(0, 0, metadata);
  }

  public boolean exists() {
    return size >= 0;
  }

  /** Whether the metadata is as it was. Cheap, but a quick change may hide in a coarse clock. */
  public boolean looksCurrent(Path file) {
    try {
      return metadata.equals(metadataOf(file));
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether the content is as it was, whatever the times say. */
  public boolean isCurrent(Path file) throws IOException {
    return refreshed(file).isPresent();
  }

  /** If the content is as it was, a stamp that also {@linkplain #looksCurrent looks} so. */
  public Optional<Stamp> refreshed(Path file) throws IOException {
    List<Object> now = metadataOf(file);
    if (now.isEmpty() || !exists()) {
      return now.isEmpty() && !exists() ? Optional.of(this) : Optional.empty();
    }
    // Files that the kernel makes up report a size of 0, whatever they hold.
    long reported = Files.size(file);
    if (!Files.isRegularFile(file) || (reported != size && reported != 0)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      Fingerprint content = Fingerprint.of(in);
      boolean same = content.length() == size && content.hash() == hash;
      return same ? Optional.of(new Stamp(content, now)) : Optional.empty();
    }
  }

  /** Empty for a missing file. Unlike the modification time, no program can set the ctime back. */
  public static List<Object> metadataOf(Path file) throws IOException {
    String names = Disk.IS_UNIX ? "unix:ctime," : "basic:creationTime,";
    try {
      return List.of(Files.readAttributes(file, names + "size,lastModifiedTime,fileKey"));
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }
}
