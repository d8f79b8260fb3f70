package dev.jted.scripting;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.js.parser.ParserException;
import dev.jted.scripting.table.CsvText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * What runs before a script: our helpers, and the user's lib.js. Each runs only for a script that
 * names something in it, so that no other waits for it or fails by it.
 */
final class Prelude {
  static final String LIB = "lib.js";

  private static final Pattern WORD =
      Pattern.compile("(prototype\\.)?(\\p{javaJavaIdentifierPart}+)");

  /** With these a script can reach any name. */
  static final Set<String> EVALUATORS = Set.of("eval", "Function");

  /** By trying, as a variable made by let or const is no property of the global object. */
  private static final String IS_DEFINED =
      "name => { try { (0, eval)(name); return true } catch { return false } }";

  /** The source of lib.js, its words, and the methods that it may add to built-in types. */
  private record Lib(Source source, Set<String> words, Set<String> methods) {}

  private final @Nullable Path libFile;
  private @Nullable Lib lib;

  Prelude(@Nullable Path libFile) {
    this.libFile = libFile;
  }

  static Set<String> wordsOf(String source) {
    var words = new HashSet<String>();
    WORD.matcher(source).results().forEach(word -> words.add(word.group(2)));
    return words;
  }

  /** Defines whichever of the variables and properties it can, and the sandbox lacks. */
  void provide(Sandbox sandbox, Set<String> variables, Set<String> properties)
      throws ScriptException {
    boolean evaluates = !Collections.disjoint(variables, EVALUATORS);
    provideHelpers(sandbox, variables);
    Lib mine = lib();
    if (mine == null) {
      return;
    }
    Value isDefined = sandbox.context().eval("js", IS_DEFINED);
    if (evaluates
        || !Collections.disjoint(properties, mine.methods)
        || variables.stream()
            .filter(mine.words::contains)
            .anyMatch(name -> isHelper(name) || !isDefined.execute(name).asBoolean())) {
      provideHelpers(sandbox, mine.words);
      sandbox.runOnce(mine.source);
    }
  }

  /** The same for a script that is not parsed yet. One that cannot be is left to the engine. */
  void provide(Sandbox sandbox, String source) throws ScriptException {
    Variables variables;
    try {
      variables = Variables.of(Syntax.body(source));
    } catch (ParserException | StackOverflowError e) {
      return;
    }
    provide(sandbox, variables.wanted(), variables.properties());
  }

  /** Whether lib.js may give built-in types this property. One that cannot be read may. */
  boolean mayAdd(String property) {
    try {
      Lib mine = lib();
      return mine != null && mine.methods.contains(property);
    } catch (ScriptException unreadable) {
      return true;
    }
  }

  /** Whether lib.js has this word at all. */
  boolean mentions(String name) throws ScriptException {
    Lib mine = lib();
    return mine != null && mine.words.contains(name);
  }

  /** Whether lib.js defines a global variable. One that cannot be parsed defines none. */
  boolean defines(String name) throws ScriptException {
    Lib mine = lib();
    try {
      return mine != null
          && mine.words.contains(name)
          && Variables.defines(Syntax.body(mine.source.getCharacters().toString()), name);
    } catch (ParserException | StackOverflowError e) {
      return false;
    }
  }

  private static boolean isHelper(String name) {
    return name.equals("csv") || name.equals("atob") || name.equals("btoa");
  }

  private static void provideHelpers(Sandbox sandbox, Set<String> names) {
    boolean evaluates = !Collections.disjoint(names, EVALUATORS);
    if (evaluates || names.contains("csv")) {
      ProxyExecutable read =
          given -> CsvText.toJson(given[0].asString(), given[1].asString(), given[2].asString());
      sandbox.module("csv.js").execute(read);
    }
    if (evaluates || names.contains("atob") || names.contains("btoa")) {
      ProxyExecutable encode =
          text -> Base64.getEncoder().encodeToString(text[0].asString().getBytes(ISO_8859_1));
      ProxyExecutable decode =
          text -> new String(Base64.getDecoder().decode(text[0].asString()), ISO_8859_1);
      sandbox.module("base64.js").execute(encode, decode);
    }
  }

  private synchronized @Nullable Lib lib() throws ScriptException {
    if (lib == null && libFile != null && Files.isRegularFile(libFile)) {
      String source = read(libFile);
      var methods = new HashSet<String>();
      WORD.matcher(source)
          .results()
          .filter(word -> word.group(1) != null)
          .forEach(word -> methods.add(word.group(2)));
      lib = new Lib(Source.newBuilder("js", source, LIB).buildLiteral(), wordsOf(source), methods);
    }
    return lib;
  }

  private static String read(Path file) throws ScriptException {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new ScriptException("Cannot read " + file, LIB);
    }
  }
}
