package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.highlight.Languages;
import dev.jted.scripting.ScriptException;
import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import dev.jted.ui.script.Scripting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Scripts that run commands, define them, and are loaded again. */
class ScriptCommandsTest extends ServedRig {
  private String evaluate(String source) throws ScriptException {
    return rig.wiring.scripting().evaluate(source, "console");
  }

  @Test
  void runReturnsWhenTheFormatterHasAnswered() throws Exception {
    configure("server = none", "formatter.c = sed 's/=/ = /'");
    rig.workspace.open(write("a.c", "a=1;\n"));
    evaluate("editor.run('code.format'); buffer.save()");
    assertThat(read("a.c")).isEqualTo("a = 1;\n");
  }

  @Test
  void runReturnsWhenTheServerHasAnswered() throws Exception {
    server.on("textDocument/definition", place("a.c", 1, 0, 1));
    serve("a;\nb;\n");
    assertThat(evaluate("editor.run('code.definition'); buffer.selections[0].head")).isEqualTo("3");
  }

  @Test
  void runThrowsWhatALateStepRefusesAndTheScriptMayGoOn() throws Exception {
    configure("server = none", "formatter.c = exit 3");
    rig.workspace.open(write("a.c", "a"));
    assertThat(evaluate("try { editor.run('code.format') } catch (e) { buffer.text + e.message }"))
        .contains("aNot formatted", "status 3");
    assertThat(rig.notice()).isEmpty();
  }

  @Test
  void escapeStopsAScriptThatWaitsForAServerAndCancelsTheRequest() throws Exception {
    var _ = server.holding("textDocument/formatting");
    serve("a=1;");
    rig.when(() -> !server.heard("textDocument/formatting").isEmpty(), rig::stopTheWait);
    assertThatThrownBy(() -> evaluate("editor.run('code.format'); buffer.text = 'late'"))
        .isInstanceOf(CancellationException.class);
    assertThat(untilHeard("$/cancelRequest").text()).isEqualTo("a=1;");
  }

  @Test
  void aCommandThatRunsItselfIsARangeErrorInTheScript() throws Exception {
    assertThat(
            evaluate(
                "editor.define('a', () => editor.run('a')); try { editor.run('a') } catch (e) { e.name }"))
        .contains("RangeError");
    assertThat(rig.run("a").notice()).contains("RangeError");
  }

  @Test
  void hooksThatCauseEachOtherEndToo() throws Exception {
    evaluate("var n = 0; editor.onOpen(() => editor.open(`${++n}.txt`)); editor.open('0.txt')");
    assertThat(rig.notice()).contains("RangeError");
  }

  @Test
  void theCallerOfACommandGetsWhatItThrows() throws Exception {
    assertThat(
            evaluate(
                "editor.define('a', () => { throw new TypeError('no') }); try { editor.run('a'); 'went on' } catch (e) { e instanceof TypeError }"))
        .isEqualTo("true");
  }

  @Test
  void aDefinitionTakesTheKeysOfTheCommandThatItReplaces() throws Exception {
    evaluate(
        "editor.define('file.save', b => b.text += 's'); editor.define('delete.left', b => b.text += 'd')");
    assertThat(rig.press("Ctrl+S", "Backspace").text()).isEqualTo("sd");
    assertThat(rig.press("Ctrl+G").type("12").press("Backspace", "Enter").text()).isEqualTo("sd");
  }

  @Test
  void aHookThatOpensAnotherFileLeavesTheUserInTheirs() throws Exception {
    write("n.h", "h\n".repeat(40));
    write("n.c", "c\n".repeat(40));
    configure("server = none");
    evaluate("editor.onOpen(b => b.path.endsWith('.c') && editor.open('n.h'))");
    rig.press("Ctrl+O").type("n.c:30").press("Enter");
    assertThat(rig.screen()).contains("n.h").containsPattern("n.c +Ln 30,");
  }

  @Test
  void savingInitJsReplacesWhatItRegisteredAndKeepsTheConsoles() throws Exception {
    String script =
        """
        const mark = '%s'; class Thing {}
        editor.define('%s', b => { b.text += mark }); editor.bind('%s', '%2$s');
        editor.beforeSave(b => { if (!b.path.endsWith('.js')) b.text += mark });
        """;
    Path init = Scripting.initScript(rig.workspace.environment());
    Files.createDirectories(init.getParent());
    Files.writeString(init, script.formatted("1", "old", "F5"));
    var hasRun = new AtomicBoolean();
    rig.wiring.scripting().runInitScript(() -> hasRun.set(true));
    rig.until(hasRun::get);
    evaluate("let mine = 'm'; editor.define('own', b => { b.text += mine + mark })");

    rig.workspace.open(init);
    rig.press("Ctrl+A")
        .send(new Paste(Text.of(script.formatted("2", "new", "F11"))))
        .press("Ctrl+S");
    untilNotice("reloaded init.js").workspace.open(write("a.txt", ""));
    assertThat(rig.press("F5", "F11").run("own").press("Ctrl+S").text()).isEqualTo("2m22");
    assertThat(rig.editor.ui().commands().find("old")).isEmpty();
  }

  @Test
  void aProjectTransformSeesTheLanguageThatItsPreviewSaw() throws Exception {
    configure("language.*.tpl = html");
    write("closed.tpl", "x\n");
    rig.workspace.open(write("open.tpl", "x\n"));
    rig.workspace.chooseLanguage(rig.workspace.buffer(), Languages.named("twig").orElseThrow());
    rig.press("Alt+J", "Ctrl+A").send(new Paste(Text.of("context.language")));
    rig.press("Ctrl+P").type("project").press("Enter", "Enter", "Alt+J", "Enter");
    assertThat(read("closed.tpl") + read("open.tpl")).isEqualTo("html\ntwig\n");
  }

  @Test
  void thePreviewFollowsAgainAfterAnApplyIsStopped() throws Exception {
    rig.workspace.open(write("a.txt", "x\n"));
    rig.press("Alt+J", "Ctrl+A").send(new Paste(Text.of("(() => { for (;;); })(line)")));
    rig.when(rig::isWaiting, rig::stopTheWait);
    assertThat(rig.press("Alt+J").screen()).contains("JS Transform");
    rig.press("Ctrl+A").send(new Paste(Text.of("line + 'yz'")));
    untilShown("xyz");
  }

  @Test
  void thePreviewStopsAtALineThatTakesTwoSeconds() throws Exception {
    rig.clock.stop();
    previewAnEndlessLoopOn("line");
    assertThat(rig.pass(2000).screen()).doesNotContain("Preview stopped");
    rig.hurryUntil(() -> rig.screen().contains("line 1 took over 2 s"));
  }

  @Test
  void thePreviewGivesAScriptOnAllLinesTenSeconds() throws Exception {
    previewAnEndlessLoopOn("lines");
    untilShown("running…").clock.stop();
    assertThat(rig.pass(2000).screen()).doesNotContain("Preview stopped");
    assertThat(rig.pass(8000).screen()).contains("the script took over 10 s");
  }

  private void previewAnEndlessLoopOn(String unit) throws Exception {
    rig.workspace.open(write("a.txt", "x\n"));
    rig.press("Alt+J", "Ctrl+A").send(new Paste(Text.of("(() => { for (;;); })(" + unit + ")")));
  }
}
