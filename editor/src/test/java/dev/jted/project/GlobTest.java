package dev.jted.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.c              | deep/down/a.c | a.cc
          src/**           | src/a/b.c     | lib/src/b.c
          src              | lib/src/b.c   | source/b.c
          src/             | src/a         | src
          ./a.c            | a.c           | lib/a.c
          src/*.c          | src/a.c       | src/a/b.c
          a/**/z           | a/z           | a/zz
          *.{js,ts}        | a.ts          | a.tsx
          {a,b{1,2}}.c     | b2.c          | b.c
          *.c *.h          | a.h           | a.o
          !test *.c        | src/a.c       | test/a.c
          !*.o             | a.c           | a.o
          ?[!a-c].é        | éd.é          | éb.é
          my\\ file\\*     | my file*      | my files
          """)
  void choosesOnePathAndNotTheOther(String glob, String chosen, String other) {
    assertThat(Glob.parse(glob).matches(chosen)).isTrue();
    assertThat(Glob.parse(glob).matches(other)).isFalse();
  }

  @Test
  void anEmptyGlobChoosesAll() {
    assertThat(Glob.parse(" ").matches("a/b")).isTrue();
  }

  @Test
  void halfTypedPatternsChooseNothing() {
    for (String glob : new String[] {"[", "[a-", "[[:", "a\\", "{a", "/"}) {
      assertThat(Glob.parse(glob).matches("a")).as(glob).isFalse();
    }
  }

  @Test
  void manyStarsDoNotTakeForever() {
    assertThat(Glob.parse("*a".repeat(40) + "*b*").matches("a".repeat(200))).isFalse();
    assertThat(Glob.parse("**/a/".repeat(40) + "b*").matches("a/".repeat(99) + "a")).isFalse();
  }

  @Test
  void tooManyBracesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glob.parse("{a,b}".repeat(40)))
        .withMessageContaining("braces");
  }
}
