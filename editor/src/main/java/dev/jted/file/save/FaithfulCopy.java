package dev.jted.file.save;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.jted.file.disk.Disk;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * Makes a file that can take another's place unnoticed. It starts as a copy, because copying is the
 * only way in which Java carries over ACLs and security labels: its views do not show them.
 */
final class FaithfulCopy {
  private FaithfulCopy() {}

  /** Whether the copy could be made, with all that can be seen of the original. */
  static boolean create(Path original, Path copy) throws IOException {
    boolean linked = Disk.IS_UNIX && (Integer) Files.getAttribute(original, "unix:nlink") > 1;
    if (linked || !Files.isWritable(Disk.folderOf(copy))) {
      return false;
    }
    try {
      Files.copy(original, copy, COPY_ATTRIBUTES);
    } catch (AccessDeniedException e) {
      return false;
    }
    return attributes(copy).equals(attributes(original));
  }

  /** Writing to a file clears its set-user and set-group bits. */
  static void restoreMode(Path original, Path copy) throws IOException {
    Object mode = Files.getAttribute(original, WriteBit.ATTRIBUTE);
    if (!mode.equals(Files.getAttribute(copy, WriteBit.ATTRIBUTE))) {
      Files.setAttribute(copy, WriteBit.ATTRIBUTE, mode);
    }
  }

  private static Map<String, Object> attributes(Path file) throws IOException {
    var all =
        new HashMap<>(Files.readAttributes(file, Disk.IS_UNIX ? "unix:mode,uid,gid" : "acl:*"));
    try {
      Files.readAttributes(file, "user:*")
          .forEach(
              (name, value) -> all.put("user." + name, HexFormat.of().formatHex((byte[]) value)));
    } catch (FileSystemException | UnsupportedOperationException e) {
      // This file system has no extended attributes.
    }
    return all;
  }
}
