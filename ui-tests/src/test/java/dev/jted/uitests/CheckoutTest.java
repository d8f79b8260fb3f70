package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The scripts in {@code bin}, in a copy of the checkout whose Maven only copies the real build. */
class CheckoutTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      cat > /dev/null
      echo '[INFO] Building jted-editor'
      ! [ -e broken ] || { echo '[ERROR] Main.java: no'; exit 1; }
      rm -rf editor/target/dist && mkdir -p editor/target/dist && cp -R "$BUILT" editor/target/dist
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void copyTheCheckout() {
    box.write("tools/mvn", MAVEN).write("my jted/pom.xml", "");
    box.runShell(
            """
        chmod +x tools/mvn && cd 'my jted' && mkdir -p editor/src
        cp -R "$1/bin" . && cp -R "$1/editor/src/dist" editor/src
        """,
            Packaged.ROOT)
        .succeeded();
    box.env("PATH", box.path("tools") + ":" + System.getenv("PATH"));
    box.env("BUILT", Packaged.HOME.toString()).env("JTED_AOT", "off");
  }

  @Test
  void itBuildsOnlyWhenASourceChangedAndLeavesInputAndOutputAlone() {
    Result first = box.runShell("echo input | { 'my jted/bin/jted' --version; cat; }");
    assertThat(first.out()).isEqualTo(LauncherTest.VERSION.out() + "input\n");
    assertThat(first.err()).contains("building", "jted-editor");
    assertThat(box.runShell("ln -s my*/bin/jted link; ./link --version"))
        .isEqualTo(LauncherTest.VERSION);

    Result broken = box.runShell("touch 'my jted/broken' my*/pom.xml; ./link --version");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("Main.java: no", "build.log");
  }

  @Test
  void anInstallationReplacesTheLastAndOutlivesTheCheckout() {
    box.runShell("my*/bin/install 'a prefix' && my*/bin/install 'a prefix' && rm -r my*")
        .succeeded();
    assertThat(box.runShell("'a prefix/bin/jted' --version")).isEqualTo(LauncherTest.VERSION);
    assertThat(box.read("a prefix/share/man/man1/jted.1")).contains("SYNOPSIS");
  }

  @Test
  void installingRemovesNothingThatIsNotJteds() {
    box.write("prefix/lib/jted/notes.txt", "mine");
    assertThat(box.runShell("my*/bin/install prefix").err()).contains("not an installation");
    assertThat(box.read("prefix/lib/jted/notes.txt")).isEqualTo("mine");
  }
}
