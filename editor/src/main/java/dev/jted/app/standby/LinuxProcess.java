package dev.jted.app.standby;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A process as {@code /proc} shows it. */
record LinuxProcess(long pid) {
  static final LinuxProcess SELF = new LinuxProcess(ProcessHandle.current().pid());

  /** Fields of {@code stat}, counted from the one after the name. */
  private static final int GROUP = 2;

  private static final int TERMINAL = 4;
  private static final int FOREGROUND_GROUP = 5;
  private static final int NICENESS = 16;
  private static final int POLICY = 38;

  private static final int PSEUDO_TERMINALS = 136;
  private static final int CONSOLES = 4;

  private static final List<String> RIGHTS =
      List.of("Uid", "Gid", "Groups", "Cap", "NoNewPrivs", "Seccomp", "Cpus_allowed");
  private static final List<String> VIEWS =
      List.of("root", "ns/mnt", "ns/user", "ns/pid", "ns/net", "ns/ipc", "ns/uts", "ns/cgroup");
  private static final List<String> GROUP_LIMITS = List.of("memory.max", "memory.high", "cpu.max");

  Path file(String name) {
    return Path.of("/proc/" + pid + "/" + name);
  }

  /** The entries of {@code cmdline} or {@code environ}. */
  List<byte[]> entries(String name) throws IOException {
    byte[] all = bytes(file(name));
    var entries = new ArrayList<byte[]>();
    for (int start = 0, end = 0; end < all.length; end++) {
      if (all[end] == 0) {
        entries.add(Arrays.copyOfRange(all, start, end));
        start = end + 1;
      }
    }
    return entries;
  }

  /** A value in a file of {@code Name: value} lines, such as {@code status}. */
  String field(String file, String name) throws IOException {
    String prefix = name + ":";
    for (String line : lines(file)) {
      if (line.startsWith(prefix)) {
        return line.substring(prefix.length()).strip();
      }
    }
    throw new IOException(file(file) + " has no " + name);
  }

  /** Whether the process has a controlling terminal, and its job is in the foreground there. */
  boolean isInForeground() {
    try {
      String[] stat = stat();
      return stat[GROUP].equals(stat[FOREGROUND_GROUP]);
    } catch (IOException gone) {
      return false;
    }
  }

  /** The controlling terminal, if it has a name by which we can open it. */
  Optional<Path> terminal() throws IOException {
    long number = Long.parseLong(stat()[TERMINAL]);
    long major = number >> 8 & 0xfff;
    long minor = (number & 0xff) | (number >> 12 & 0xfff00);
    Path device = Path.of((major == CONSOLES ? "/dev/tty" : "/dev/pts/") + minor);
    boolean isUsable =
        (major == CONSOLES || major == PSEUDO_TERMINALS)
            && Files.isReadable(device)
            && Files.isWritable(device)
            && Objects.equals(Files.getAttribute(device, "unix:rdev"), number);
    return isUsable ? Optional.of(device) : Optional.empty();
  }

  /** The first difference among the things that one process cannot take on from another. */
  Optional<String> difference(LinuxProcess other) throws IOException {
    if (!rights().equals(other.rights())) {
      return Optional.of("user, groups or rights");
    }
    if (!views().equals(other.views())) {
      return Optional.of("namespaces");
    }
    if (!priority().equals(other.priority())) {
      return Optional.of("priority");
    }
    return limits().equals(other.limits()) && hasControlGroupLike(other)
        ? Optional.empty()
        : Optional.of("limits");
  }

  private List<String> rights() throws IOException {
    var rights = new ArrayList<>(List.of(textOrEmpty(file("attr/current"))));
    for (String line : lines("status")) {
      if (RIGHTS.stream().anyMatch(line::startsWith)) {
        rights.add(line);
      }
    }
    return rights;
  }

  private List<Path> views() throws IOException {
    var views = new ArrayList<Path>();
    for (String name : VIEWS) {
      if (Files.isSymbolicLink(file(name))) {
        views.add(Files.readSymbolicLink(file(name)));
      }
    }
    return views;
  }

  private List<String> priority() throws IOException {
    String[] stat = stat();
    return List.of(stat[NICENESS], stat[POLICY]);
  }

  /** Every JVM raises its soft limit on open files to the hard one. */
  private List<String> limits() throws IOException {
    return lines("limits").stream()
        .map(line -> line.startsWith("Max open files") ? line.replaceFirst("\\d+ +", "") : line)
        .toList();
  }

  /** Desktops give each terminal a group of its own, so siblings with equal limits will do. */
  private boolean hasControlGroupLike(LinuxProcess other) {
    String ours = textOrEmpty(file("cgroup")).strip();
    String theirs = textOrEmpty(other.file("cgroup")).strip();
    if (ours.equals(theirs) || !ours.startsWith("0::") || !theirs.startsWith("0::")) {
      return ours.equals(theirs);
    }
    Path one = Path.of("/sys/fs/cgroup", ours.substring("0::".length()));
    Path two = Path.of("/sys/fs/cgroup", theirs.substring("0::".length()));
    return Objects.equals(one.getParent(), two.getParent())
        && GROUP_LIMITS.stream()
            .allMatch(
                name -> textOrEmpty(one.resolve(name)).equals(textOrEmpty(two.resolve(name))));
  }

  private String[] stat() throws IOException {
    String stat = new String(bytes(file("stat")), ISO_8859_1);
    return stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
  }

  private List<String> lines(String name) throws IOException {
    return new String(bytes(file(name)), ISO_8859_1).lines().toList();
  }

  private static String textOrEmpty(Path file) {
    try {
      return new String(bytes(file), ISO_8859_1);
    } catch (IOException notOnThisSystem) {
      return "";
    }
  }

  private static byte[] bytes(Path file) throws IOException {
    try (var in = new FileInputStream(file.toFile())) {
      return in.readAllBytes();
    }
  }
}
