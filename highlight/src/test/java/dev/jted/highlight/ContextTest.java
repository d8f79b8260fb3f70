package dev.jted.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '│',
      quoteCharacter = '§',
      textBlock =
          """
          c      │ a; // x‸                          │ COMMENT │ c
          c      │ a; ‸// x                          │ CODE    │ c
          c      │ /* x */‸                          │ CODE    │ c
          c      │ /* x⏎‸⏎*/                         │ COMMENT │ c
          c      │ f("abc‸                           │ STRING  │ c
          c      │ f("abc"‸                          │ CODE    │ c
          c      │ f("‸")                            │ STRING  │ c
          c      │ f(‸"")                            │ CODE    │ c
          c      │ f('‸                              │ STRING  │ c
          cpp    │ R"(⏎‸x)"                          │ STRING  │ cpp
          java   │ /** @param‸ a */                  │ COMMENT │ java
          python │ '''⏎‸x                            │ STRING  │ python
          python │ x = 'a‸                           │ STRING  │ python
          json   │ {"a‸": 1}                         │ STRING  │ json
          js     │ `a ${b‸} c`                       │ CODE    │ javascript
          js     │ `a ${b}‸ c`                       │ STRING  │ javascript
          js     │ x = /a‸/                          │ STRING  │ javascript
          tsx    │ x = <a>⏎‸<b/>⏎</a>                │ CODE    │ jsx-markup
          tsx    │ x = <a>{‸}</a>                    │ CODE    │ tsx
          tsx    │ x = <a></a>‸                      │ CODE    │ tsx
          sh     │ cat <<E⏎‸x⏎E                      │ STRING  │ shell
          sh     │ cat <<E⏎x⏎E‸                      │ CODE    │ shell
          sh     │ : ${A:="⏎x‸⏎"}                    │ STRING  │ shell
          sh     │ echo a‸ b                         │ CODE    │ shell
          sh     │ echo "$a‸"                        │ STRING  │ shell
          perl   │ print <<END;⏎it's⏎END⏎‸           │ CODE    │ perl
          perl   │ s{"}{}g;⏎‸                        │ CODE    │ perl
          ruby   │ check(x, /isn't/)‸                │ CODE    │ ruby
          ruby   │ a = <<~E⏎‸x⏎E                     │ STRING  │ ruby
          ruby   │ "é🍕#{a‸}"                        │ CODE    │ ruby
          ruby   │ "é🍕"‸                            │ CODE    │ ruby
          ruby   │ a # b‸                            │ COMMENT │ ruby
          kotlin │ "\""⏎src/*.kt⏎"\""⏎‸             │ CODE    │ kotlin
          go     │ g := `src/*.go`⏎‸                 │ CODE    │ go
          go     │ g := "a‸                          │ STRING  │ go
          rust   │ /* /* */ ‸ */                     │ COMMENT │ rust
          rust   │ struct A<'a‸>;                    │ CODE    │ rust
          rust   │ f!("{‸}")                         │ STRING  │ rust
          csharp │ /// <a‸>                          │ COMMENT │ csharp
          pwsh   │ @"⏎it's⏎"@⏎‸                      │ CODE    │ powershell
          lua    │ a = [==[ ]] ‸ ]==]                │ STRING  │ lua
          yaml   │ u: http://a/#b‸                   │ CODE    │ yaml
          yaml   │ a: |⏎  b⏎  ‸c                     │ STRING  │ yaml
          yaml   │ a:‸                               │ CODE    │ yaml
          ocaml  │ f x' ^‸ '"' (* (* *) *)           │ CODE    │ ocaml
          ocaml  │ f x' ^ '"' (* (* *) ‸*)           │ COMMENT │ ocaml
          haxe   │ f('a‸b')                          │ STRING  │ haxe
          toml   │ a = "b" # c‸                      │ COMMENT │ toml
          vue    │ <script lang="ts">⏎‸⏎</script>    │ CODE    │ typescript
          vue    │ <style lang="scss">⏎‸⏎</style>    │ CODE    │ scss
          vue    │ <template>⏎‸<p/>⏎</template>      │ CODE    │ vue
          vue    │ <template>⏎<p>{{ b‸ }}</p>        │ CODE    │ typescript
          svelte │ <script>⏎‸let a;⏎</script>        │ CODE    │ javascript
          svelte │ <style>⏎‸a {}⏎</style>            │ CODE    │ css
          svelte │ <script>⏎</script>⏎‸<p/>          │ CODE    │ svelte
          md     │ ```rb⏎# a‸⏎```                    │ COMMENT │ ruby
          php    │ <?php f("$a‸")                    │ STRING  │ php
          html   │ <script>⏎‸⏎</script>              │ CODE    │ javascript
          html   │ <script>// a‸⏎</script>           │ COMMENT │ javascript
          html   │ <script>⏎</script>‸               │ CODE    │ html
          html   │ <style>⏎a {⏎‸b: c }</style>       │ CODE    │ css
          html   │ <!-- a‸ -->                       │ COMMENT │ html
          php    │ <p>‸<?php f(); ?>                 │ CODE    │ html
          php    │ <p><?php⏎‸f(); ?>                 │ CODE    │ php
          php    │ <?php⏎// a‸                       │ COMMENT │ php
          md     │ ```py⏎# a‸⏎```                    │ COMMENT │ python
          md     │ ```py⏎```⏎‸                       │ CODE    │ markdown
          md     │ [a](b‸)                           │ CODE    │ markdown
          text   │ "a‸                               │ CODE    │ text
          """)
  void aCursorKnowsWhatItIsIn(String language, String text, Context.Kind kind, String within) {
    List<String> lines = List.of(text.replace("‸", "").split("⏎", -1));
    String[] before = text.substring(0, text.indexOf('‸')).split("⏎", -1);
    int line = before.length - 1;
    assertThat(highlighter(language, lines).contextAt(line, lines.get(line), before[line].length()))
        .contains(new Context(kind, Languages.named(within).orElseThrow()));
  }

  @Test
  void knownSpansGoByMeaningAndNotByColour() {
    String line = "{\"}\": 1}";
    Highlighter json = highlighter("json", List.of(line));
    assertThat(json.spans(0, line)).contains(new Span(1, 4, Kind.PROPERTY));
    assertThat(json.knownSpans(0, line).orElseThrow()).contains(new Span(1, 4, Kind.STRING));
  }

  private static Highlighter highlighter(String language, List<String> lines) {
    return Highlighter.blocking(Languages.named(language).orElseThrow(), new Snapshot(lines));
  }
}
