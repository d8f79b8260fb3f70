package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/**
 * This machine as it would be with no Java: a mount namespace in which the JDKs are covered, and
 * whose changes to {@code /usr}, {@code /etc}, {@code /var} and {@code /opt} end with it. It needs
 * root.
 */
final class BareMachine implements AutoCloseable {
  private static final String SET_UP =
      """
      set -e
      mount -t tmpfs tmpfs "$1"
      for top in usr etc var opt; do
        mkdir "$1/$top" "$1/$top.work"
        mount -t overlay overlay -o "lowerdir=/$top,upperdir=$1/$top,workdir=$1/$top.work" "/$top"
      done
      for jdks in "$2" /usr/lib/jvm /usr/lib64/jvm /usr/java /opt/java /opt/jdk*; do
        [ ! -d "$jdks" ] || mount -t tmpfs tmpfs "$jdks"
      done
      # A small system is told to leave out man pages.
      rm -f /etc/dpkg/dpkg.cfg.d/*
      mkdir /var/user && chown nobody /var/user
      echo ready
      read -r _
      """;

  /** The home of the ordinary user. */
  static final String HOME = "/var/user";

  /** Holds the namespace until its input ends. */
  private final Process holder;

  BareMachine(Path emptyFolder) {
    var builder =
        new ProcessBuilder(
            "unshare", "--mount", "sh", "-c", SET_UP, "sh", emptyFolder.toString(), Packaged.JDK);
    holder = Io.get(() -> builder.redirectErrorStream(true).start());
    assertThat(Io.get(() -> holder.inputReader().readLine())).isEqualTo("ready");
  }

  /** A file of that machine, as it is reached from this one. */
  Path path(String absolute) {
    return Path.of("/proc/" + holder.pid() + "/root" + absolute);
  }

  /** A shell command that runs a script there as root. */
  String asRoot(String script) {
    return enter() + "env PATH=/usr/sbin:/usr/bin:/sbin:/bin sh -ec " + quote(script);
  }

  /** The same as an ordinary user, in a folder that they cannot write. */
  String asUser(String script) {
    return enter()
        + "setpriv --reuid=nobody --regid=nogroup --clear-groups env -i TERM=\"$TERM\""
        + " LANG=C.UTF-8 PATH=/usr/bin:/bin HOME="
        + HOME
        + " sh -ec "
        + quote("cd /usr; " + script);
  }

  private String enter() {
    return "exec nsenter --mount --target " + holder.pid() + " ";
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  @Override
  public void close() {
    Io.run(() -> holder.getOutputStream().close());
    holder.onExit().join();
  }
}
