package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
    src/main.c, '', c
    App.TSX, '', tsx
    Makefile, '', makefile
    Dockerfile.dev, '', dockerfile
    config.h.in, '', c
    .bashrc, '', shell
    tsconfig.json, '', jsonc
    tsconfig.build.json, '', jsonc
    .vscode/settings.json, '', jsonc
    package.json, '', json
    CMakeLists.txt, '', cmake
    .git/MERGE_MSG, '', git-commit
    /home/a/.ssh/config, '', ssh-config
    config, '', text
    error.log.1, '', log
    vector, // -*- C++ -*-, cpp
    run, '#!/usr/bin/env Rscript', r
    a.c/README, '', text
    notes.txt, '#!/bin/sh', text
    run, '#!/bin/bash -e', shell
    run, '#!/usr/bin/env -S A=1 python3.11 -u', python
    run, '#!', text
    '', <?xml version, xml
    '', diff --git a/x b/x, diff
    """)
  void aFileIsKnownByNameThenExtensionThenFirstLine(String name, String firstLine, String id) {
    assertThat(Languages.detect(name, firstLine).id()).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource({"C++, cpp", "js, javascript", "Bash, shell", "golang, go", "Plain text, text"})
  void aLanguageGoesBySeveralNames(String alias, String id) {
    assertThat(Languages.named(alias).map(Language::id)).contains(id);
  }

  @Test
  void everyIdNamesItsOwnLanguage() {
    assertThat(Languages.all())
        .allSatisfy(language -> assertThat(Languages.named(language.id())).contains(language));
    assertThat(Languages.named("klingon")).isEmpty();
  }

  @Test
  void commentsAreKnown() {
    assertThat(Languages.detect("a.py", "").comment()).contains(new Comment("#", ""));
    assertThat(Languages.detect("a.css", "").comment()).contains(new Comment("/*", "*/"));
    assertThat(Languages.PLAIN.comment()).isEmpty();
  }

  @Test
  void factsAreInheritedUnlessCancelled() {
    Language scss = Languages.named("scss").orElseThrow();
    assertThat(scss.lineComment()).contains(new Comment("//", ""));
    assertThat(scss.blockComment()).contains(new Comment("/*", "*/"));
    assertThat(scss.indent()).contains("  ");
    assertThat(Languages.detect("a.css", "").lineComment()).isEmpty();
    assertThat(Languages.detect("a.rs", "").quotes()).containsExactly("\"");
    assertThat(Languages.detect("a.go", "").indent()).contains("\t");
    assertThat(Languages.detect("a.md", "").pairs()).isEmpty();
    assertThat(Languages.PLAIN.indent()).isEmpty();
  }

  @Test
  void everyEntryIsWellFormed() {
    assertThat(Languages.all()).hasSizeGreaterThan(100);
    for (Language language : Languages.all()) {
      assertThat(language.facts.own("lexer") == null || language.facts.own("grammar") == null)
          .as("%s has a lexer or a grammar, not both", language)
          .isTrue();
      assertThat(language.pairs()).allMatch(pair -> pair.length() == 2);
      assertThat(language.quotes()).allMatch(quote -> quote.length() == 1);
      assertThat(language.facts.words("block-comment").size()).isIn(0, 2);
      assertThat(language.indent().orElse("\t")).matches("\t| {2,8}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aliases", "files", "extensions", "interpreters"})
  void noTwoLanguagesClaimTheSameSign(String key) {
    assertThat(
            Languages.all().stream()
                .filter(language -> language.facts.own(key) != null)
                .flatMap(language -> language.facts.words(key).stream()))
        .doesNotHaveDuplicates();
  }

  @Test
  void familiesAndEmbeddedLanguagesAreNotOffered() {
    assertThat(Languages.all()).map(Language::id).doesNotContain("c-like", "jsx-markup");
    assertThat(Languages.named("c-like")).isEmpty();
  }
}
