package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
