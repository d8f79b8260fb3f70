package dev.jted.highlight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Every language, and how to tell a file's. Asking loads no lexer. */
public final class Languages {
  /**
   * Id, name, lexer, comment and signs. A lexer with a capital is RSyntaxTextArea's. A sign is an
   * {@code .extension}, a {@code /file-name}, an {@code !interpreter} or an alias.
   */
  private static final String TABLE =
      """
      text | Plain text | - | - | .txt .text plain plaintext
      actionscript | ActionScript | ActionScript | // | .as
      asm | x86 assembly | AssemblerX86 | ; | .asm .nasm .s assembly
      asm6502 | 6502 assembly | Assembler6502 | ; | .a65 .s65
      batch | Windows batch | WindowsBatch | rem | .bat .cmd
      bbcode | BBCode | BBCode | - | .bbcode
      c | C | C | // | .c .h
      clojure | Clojure | Clojure | ; | .clj .cljs .cljc .edn !bb
      cpp | C++ | CPlusPlus | // | .cpp .cc .cxx .c++ .hpp .hh .hxx .h++ .ipp .tcc .inl .ino .cu .cuh
      csharp | C# | CSharp | // | .cs .csx c#
      css | CSS | css | /* */ | .css
      csv | CSV | Csv | - | .csv
      d | D | D | // | .d .di !rdmd
      dart | Dart | Dart | // | .dart !dart
      diff | Diff | diff | - | .diff .patch .rej
      dockerfile | Dockerfile | Docker | # | .dockerfile /dockerfile /containerfile docker
      dtd | DTD | Dtd | <!-- --> | .dtd
      fortran | Fortran | Fortran | ! | .f .for .f77 .f90 .f95
      go | Go | Go | // | .go golang
      groovy | Groovy | Groovy | // | .groovy .gradle .gvy /jenkinsfile !groovy
      handlebars | Handlebars | Handlebars | {{!-- --}} | .hbs .handlebars .mustache
      hosts | Hosts | Hosts | # | /hosts
      htaccess | Apache configuration | Htaccess | # | .htaccess /httpd.conf /apache2.conf apache
      html | HTML | HTML | <!-- --> | .html .htm .xhtml .vue .svelte
      ini | INI | Ini | # | .ini .cfg .conf .toml .desktop .service .editorconfig .gitconfig .npmrc
      java | Java | Java | // | .java .jsh !java
      javascript | JavaScript | js | // | .js .mjs .cjs .jsx !node !nodejs !bun !qjs
      json | JSON | Json | - | .json .jsonl .ndjson .geojson .ipynb .webmanifest
      jsonc | JSON with comments | Jshintrc | // | .jsonc .json5 .jshintrc .eslintrc .babelrc /tsconfig.json /jsconfig.json
      jsp | JSP | JSP | <%-- --%> | .jsp .jspf
      kotlin | Kotlin | Kotlin | // | .kt .kts !kotlin
      latex | LaTeX | Latex | % | .tex .ltx .sty .cls
      less | Less | scss | // | .less
      lisp | Lisp | Lisp | ; | .lisp .lsp .cl .el .scm .rkt !sbcl !guile scheme elisp
      lua | Lua | Lua | -- | .lua !lua !luajit
      makefile | Makefile | Makefile | # | .mk .mak /makefile /gnumakefile /kbuild !make
      markdown | Markdown | markdown | <!-- --> | .md .markdown .mdx .mkd
      mxml | MXML | Mxml | <!-- --> | .mxml
      nsis | NSIS | NSIS | ; | .nsi .nsh
      pascal | Pascal | Delphi | // | .pas .dpr delphi
      perl | Perl | Perl | # | .pl .pm !perl
      php | PHP | PHP | // | .php .phtml !php
      powershell | PowerShell | PowerShell | # | .ps1 .psm1 .psd1 !pwsh
      properties | Properties | PropertiesFile | # | .properties .env
      protobuf | Protocol Buffers | Proto | // | .proto
      python | Python | Python | # | .py .pyi .pyw .bzl /sconstruct !python !pypy python3
      ruby | Ruby | Ruby | # | .rb .rake .gemspec /rakefile /gemfile /vagrantfile !ruby
      rust | Rust | Rust | // | .rs
      sas | SAS | SAS | /* */ | .sas
      scala | Scala | Scala | // | .scala .sc .sbt !scala
      scss | SCSS | scss | // | .scss
      shell | Shell | shell | # | .sh .bash .zsh .ksh .bashrc .bash_profile .zshrc .profile /pkgbuild !sh !bash !dash !ash !ksh !zsh
      sql | SQL | SQL | -- | .sql
      tcl | Tcl | Tcl | # | .tcl .tk !tclsh !wish !expect
      tsx | TypeScript JSX | tsx | // | .tsx
      typescript | TypeScript | ts | // | .ts .mts .cts !deno !ts-node
      vb | Visual Basic | VisualBasic | ' | .vb .vbs .bas
      vhdl | VHDL | Vhdl | -- | .vhd .vhdl
      xml | XML | XML | <!-- --> | .xml .xsd .xsl .xslt .svg .pom .plist .rss .atom .xaml .csproj
      yaml | YAML | Yaml | # | .yaml .yml .clang-format
      """;

  private static final Map<String, Language> BY_SIGN = new HashMap<>();
  private static final List<Language> ALL = readTable();

  /** No highlighting at all. */
  public static final Language PLAIN = ALL.getFirst();

  private Languages() {}

  /** Plain text, then the rest in order of id. */
  public static List<Language> all() {
    return ALL;
  }

  /** The language with this id, name, extension or alias, in any case. */
  public static Optional<Language> named(String idOrAlias) {
    String word = idOrAlias.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(first(word, "." + word, "!" + word));
  }

  /** A file's language by its name, else its extension, else its first line. A path will do. */
  public static Language detect(String fileName, String firstLine) {
    int folder = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
    Language language = byFileName(fileName.substring(folder + 1).toLowerCase(Locale.ROOT));
    if (language == null) {
      language = BY_SIGN.get(signOf(firstLine));
    }
    return language == null ? PLAIN : language;
  }

  /** Unknown extensions are peeled off, for {@code config.h.in} and {@code Dockerfile.dev}. */
  private static @Nullable Language byFileName(String name) {
    int dot = name.lastIndexOf('.');
    Language language = first("/" + name, dot < 0 ? "" : name.substring(dot));
    return language == null && dot > 0 ? byFileName(name.substring(0, dot)) : language;
  }

  private static String signOf(String firstLine) {
    if (firstLine.startsWith("#!")) {
      return "!" + interpreter(firstLine.substring(2));
    } else if (firstLine.startsWith("<?xml")) {
      return "xml";
    } else if (firstLine.startsWith("<?php")) {
      return "php";
    } else if (firstLine.regionMatches(true, 0, "<!doctype html", 0, 14)) {
      return "html";
    } else if (firstLine.startsWith("diff -") || firstLine.startsWith("--- a/")) {
      return "diff";
    }
    return firstLine.contains("-*- C++ -*-") ? "cpp" : "";
  }

  /** The program of a shebang, past {@code env} and its options, without folder or version. */
  private static String interpreter(String command) {
    for (var words = new StringTokenizer(command); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      String program = word.substring(word.lastIndexOf('/') + 1);
      if (!program.equals("env") && !word.startsWith("-") && !word.contains("=")) {
        int end = program.length();
        while (end > 0 && "0123456789.".indexOf(program.charAt(end - 1)) >= 0) {
          end--;
        }
        return program.substring(0, end);
      }
    }
    return "";
  }

  private static @Nullable Language first(String... signs) {
    for (String sign : signs) {
      Language language = BY_SIGN.get(sign);
      if (language != null) {
        return language;
      }
    }
    return null;
  }

  private static List<Language> readTable() {
    var all = new ArrayList<Language>();
    for (var cells = new StringTokenizer(TABLE, "|\n"); cells.hasMoreTokens(); ) {
      String id = cells.nextToken().trim();
      String name = cells.nextToken().trim();
      String lexer = cells.nextToken().trim();
      var language = new Language(id, name, comment(cells.nextToken().trim()), lexer);
      all.add(language);
      BY_SIGN.put(id, language);
      BY_SIGN.put(name.toLowerCase(Locale.ROOT), language);
      for (var signs = new StringTokenizer(cells.nextToken()); signs.hasMoreTokens(); ) {
        BY_SIGN.put(signs.nextToken(), language);
      }
    }
    return List.copyOf(all);
  }

  private static @Nullable Comment comment(String cell) {
    int space = cell.indexOf(' ');
    if (space >= 0) {
      return new Comment(cell.substring(0, space), cell.substring(space + 1));
    }
    return cell.equals("-") ? null : new Comment(cell, "");
  }
}
