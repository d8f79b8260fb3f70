package dev.jted.uitests;

import static dev.jted.uitests.BareMachine.HOME;
import static dev.jted.uitests.Steps.runCommand;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Encoding;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What {@code bin/package} made, on a machine with no Java. {@code bin/test-packages} runs it. */
class PackagesCheck {
  private static final long LARGEST_DOWNLOAD = 75_000_000;
  private static final List<Encoding> ENCODINGS = Encoding.common();

  /** An encoding's sample is the first of these that it can write. */
  private static final List<String> SENTENCES =
      List.of(
          "이것은 한국어로 쓴 문장입니다.",
          "これは日本語で読める文章です。",
          "這是一個用中文寫的句子。",
          "Это предложение написано по-русски.",
          "Αυτή η πρόταση είναι στα ελληνικά.",
          "המשפט הזה כתוב בעברית",
          "هذه الجملة مكتوبة باللغة العربية",
          "ประโยคนี้เขียนเป็นภาษาไทย",
          "Zażółć gęślą jaźń, proszę pana.",
          "Le café où nous étions déjà fermé à Noël.");

  /** Whatever in a script could depend on the runtime's data for locales and time zones. */
  private static final String LOCALISED =
      "[new Date(0), new Date(0).toLocaleString(\"de\"), (1234.5).toLocaleString(\"hi\"),"
          + " \"I\".toLocaleLowerCase(\"tr\"), \"ä\".localeCompare(\"z\", \"sv\")].join()";

  @RegisterExtension final Sandbox box = new Sandbox().env("JTED_AOT", "off");
  private BareMachine machine;

  @BeforeEach
  void hideJava(@TempDir Path empty) {
    machine = new BareMachine(empty);
  }

  @AfterEach
  void dropTheMachine() {
    machine.close();
  }

  @Test
  void theArchiveNeedsNoJava() {
    Path archive = made("jted-" + Packaged.VERSION + "-linux-*.tar.gz");
    root("mkdir '/opt/my café' && tar xzf '" + archive + "' -C '/opt/my café'");
    root("ln -s '/opt/my café/jted/bin/jted' /usr/bin/jted");
    assertWorks();
    assertHasNotices("/opt/my café/jted");
    assertThat(user("cat '/opt/my café/jted/runtime/release'")).contains(modulesThatJtedUses());

    root("rm -r '/opt/my café/jted/runtime'");
    assertThat(box.runShell(machine.asUser("jted --version")).err()).contains("found no JDK");
  }

  @Test
  void theDebNeedsNoJavaAndLeavesNothingBehind() {
    String editors = "update-alternatives --query editor 2>&1 || true";
    String before = root(editors);
    String install = "dpkg -i '" + made("jted_" + Packaged.VERSION + "_*.deb") + "'";
    root(install);
    root("cd / && md5sum --check --quiet /var/lib/dpkg/info/jted.md5sums");
    assertWorks();
    assertHasNotices("/usr/lib/jted");
    assertThat(user("cat /usr/share/doc/jted/copyright")).contains("Lanterna");
    assertThat(user("man jted")).contains("SYNOPSIS", "--doctor", "trim-end");
    assertCompletes();

    root("update-alternatives --set editor /usr/bin/jted && " + install);
    assertThat(user("editor --version")).isEqualTo(LauncherTest.VERSION.out());
    root("dpkg --purge jted");
    assertThat(root(editors)).isEqualTo(before);
    assertThat(root("find /usr /etc -xdev -name '*jted*' -not -path '/usr/local/*'")).isEmpty();
  }

  private void assertWorks() {
    user("! [ -w . ] && ! java -version && jted --prepare");
    assertThat(user("jted --doctor")).contains("bundled").containsPattern("cache +in use");
    assertSearchesAndTransformsAsWithAJdk();
    assertConvertsWhatCannotBeGuessed();
    assertSavesInEveryEncoding();
  }

  private void assertConvertsWhatCannotBeGuessed() {
    for (String name : List.of("IBM037", "ISO-2022-JP", "x-MacRoman")) {
      var encoding = new Encoding(Charset.forName(name), false);
      user("echo '%s' | jted -e line --encoding UTF-8:%s >~/out".formatted(sample(encoding), name));
      assertThat(machine.path(HOME + "/out")).hasBinaryContent(encoded(encoding, ""));
    }
  }

  private void assertSearchesAndTransformsAsWithAJdk() {
    for (int i = 0; i < ENCODINGS.size(); i++) {
      box.write("texts/" + i + ".txt", encoded(ENCODINGS.get(i), ""));
    }
    root("cp -R '" + box.path("texts") + "' " + HOME + " && chown -R nobody " + HOME);
    for (String call :
        List.of(
            "jted --search sample %s | sort",
            "jted -e 'escape(line)' %s/*.txt | od -c",
            "echo | TZ=Asia/Tokyo LANG=de_DE.UTF-8 jted -e '" + LOCALISED + "' # %s")) {
      String withJdk = box.runShell(call.formatted("texts")).succeeded();
      assertThat(user("cd; " + call.formatted("texts"))).isNotBlank().isEqualTo(withJdk);
    }
    assertThat(user("jted --search sample ~/texts")).contains(SENTENCES);

    user("jted -e 'line + \"!\"' -i ~/texts/*.txt");
    for (int i = 0; i < ENCODINGS.size(); i++) {
      assertThat(machine.path(HOME + "/texts/" + i + ".txt"))
          .hasBinaryContent(encoded(ENCODINGS.get(i), "!"));
    }
  }

  private void assertSavesInEveryEncoding() {
    user("mkdir ~/edited");
    for (int i = 0; i < ENCODINGS.size(); i++) {
      user("echo '" + sample(ENCODINGS.get(i)) + "' > ~/edited/" + (100 + i) + ".c");
    }
    Terminal editor = box.shell(machine.asUser("jted ~/edited/*")).awaitEditor();
    for (int i = 0; i < ENCODINGS.size(); i++) {
      Encoding encoding = ENCODINGS.get(i);
      editor.press("End").type("!");
      runCommand(editor, "Save with another encoding").type(encoding.label()).press("Enter");
      box.awaitFile(
          machine.path(HOME + "/edited/" + (100 + i) + ".c").toString(), encoded(encoding, "!"));
      editor.press("Alt+Right");
    }
    Steps.evaluate(editor.press("Alt+K"), "6 * 7 + 'nd'").await("42nd");
    assertThat(editor.press("Ctrl+Q").awaitExit()).isZero();
    assertThat(machine.path(HOME + "/.local/state/jted/errors.log")).doesNotExist();
  }

  private void assertHasNotices(String home) {
    String notices = user("cat '" + home + "/NOTICES.txt'");
    assertThat(notices).contains("runtime/legal", "JAVA_RUNTIME_VERSION", "Text: LGPL-3.0");
    assertThat(user("cd '" + home + "/lib' && ls *.jar").lines())
        .filteredOn(jar -> !jar.startsWith("jted"))
        .isNotEmpty()
        .allMatch(notices::contains);
    user("cd '" + home + "' && test -s grammar-notices.txt -a -s runtime/legal/java.sql/LICENSE");
  }

  /** Each shell finds the completions by itself, where the package has put them. */
  private void assertCompletes() {
    user(
        """
        mkdir -p ~/.config/jted/transforms && cd ~/.config/jted/transforms
        echo 'line + "!"' > 'my own.js' && touch 'my $(touch ran).js' ~/only-file.txt
        echo '. /usr/share/bash-completion/bash_completion' > ~/.bashrc
        echo 'autoload -U compinit && compinit' > ~/.zshrc
        """);
    for (String shell : List.of("bash", "zsh", "fish")) {
      Terminal terminal = box.shell(machine.asUser("cd; echo hello >hi; exec " + shell));
      terminal.awaitThat(screen -> assertThat(screen.text()).containsPattern("[$%>]"));
      terminal.type("jted --doc\t").await("jted --doctor").press("Ctrl+U");
      terminal.type("jted -t squ\t").await("squeeze-blank").type("only\t").await("only-file.txt");
      terminal.press("Ctrl+U").type("jted hi -t my\t").await("own").press("Enter").await("hello!");
      terminal.close();
    }
    assertThat(machine.path(HOME + "/ran")).doesNotExist();
  }

  private List<String> modulesThatJtedUses() {
    String jdeps = "\"$1/bin/jdeps\" --print-module-deps --ignore-missing-deps --no-recursive";
    Result modules =
        box.runShell(
            jdeps + " --multi-release 25 \"$2\"/lib/jted*.jar", Packaged.JDK, Packaged.HOME);
    return List.of(modules.succeeded().strip().split(",", -1));
  }

  private static String sample(Encoding encoding) {
    String sentence =
        SENTENCES.stream().filter(encoding.charset().newEncoder()::canEncode).findFirst().get();
    return "sample " + sentence;
  }

  private static byte[] encoded(Encoding encoding, String ending) {
    String text = (encoding.bom() ? "\uFEFF" : "") + sample(encoding) + ending + "\n";
    return text.getBytes(encoding.charset());
  }

  private static Path made(String glob) {
    Path file =
        Io.get(
            () -> {
              try (var files = Files.newDirectoryStream(Packaged.ARCHIVE.getParent(), glob)) {
                return files.iterator().next();
              }
            });
    assertThat(file.toFile().length()).isLessThan(LARGEST_DOWNLOAD);
    return file;
  }

  private String root(String script) {
    return box.runShell(machine.asRoot(script)).succeeded();
  }

  private String user(String script) {
    return box.runShell(machine.asUser(script)).succeeded();
  }
}
