package dev.jted.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.search.Samples;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FinderTest {
  @Test
  void aLiteralIsTakenAsItStands() {
    assertFinds(literal("a.*"), "abc «a.*» «A.*»");
    assertFinds(Finder.compile("é", false, true, false), "É«é»");
    assertFinds(literal("aa"), "«aa»«aa»a");
    assertFinds(literal(""), "abc");
  }

  @Test
  void caseIsFoldedBeyondAscii() {
    assertFinds(literal("οδος"), "İ «ΟΔΟΣ» «οδος»");
    assertFinds(regex("é𐐨"), "«É𐐀»");
  }

  @Test
  void invalidBytesKeepTheOffsetsRight() {
    assertFinds(literal("a"), "\udcff«a»\udcf0\udc9f«a»🍕«a»");
    assertFinds(regex("a.b"), "\udcc3«a\udcffb»«a🍕b»");
    assertFinds(literal("\udc80"), "💀«\udc80»");
  }

  @Test
  void aNewlineMatchesEitherLineEnd() {
    assertFinds(literal("a\nb"), "«a\r\nb» «a\nb» a\rb");
    assertFinds(regex("a\\n"), "«a\r\n»«a\n»a");
    assertFinds(regex("^.*$"), "«a»\r\n«»\r\n«b»");
  }

  @Test
  void anEmptyMatchDoesNotFollowAnother() {
    assertFinds(regex("a*"), "«»🍕«aa»b«»");
    assertFinds(regex("^"), "«»");
  }

  @Test
  void aWholeWordNeitherStartsNorEndsWithinAWord() {
    assertFinds(Finder.compile("né", false, false, true), "«né» née éné né_ («né»)");
    assertFinds(Finder.compile("f(", false, false, true), "«f(»x) if(x)");
    assertFinds(Finder.compile("foo|foobar", true, false, true), "«foobar» food «foo»");
  }

  @Test
  void composedAndDecomposedLettersFindEachOther() {
    assertFinds(literal("über"), "«u\u0308ber»\r\n«U\u0308ber» «über» uber");
    assertFinds(literal("u\u0308"), "«ü»«u\u0308»u");
    assertFinds(regex("[äö]."), "«a\u0308e\u0301»«öx»");
    assertFinds(literal("한"), "«\u1112\u1161\u11ab»\u1112\u1161");
  }

  @Test
  void aMatchIsNeverPartOfACharacter() {
    assertFinds(literal("cafe"), "cafe\u0301 café «cafe»");
    assertFinds(regex("x"), "x\u0301«x»");
    assertFinds(literal("\u0301"), "x\u0301e\u0301");
    assertFinds(literal("👩"), "👩🏽👩\u200d💻👨\u200d👩«👩»");
    assertFinds(literal("🇪🇸"), "🇩🇪🇸🇪«🇪🇸»");
    assertThat(spans(literal("e"), Text.of("e\u0301"), 0, 1)).isEmpty();
  }

  @Test
  void aRegexThatSpellsOutCodePointsFindsThem() {
    assertFinds(regex("\\p{Mn}"), "e«\u0301»é");
    assertFinds(regex("\\x{fe0f}"), "❤«\ufe0f»");
  }

  @Test
  void aChangeOfScriptEndsAWholeWord() {
    assertFinds(Finder.compile("foo", false, false, true), "调用«foo»函数 food");
  }

  @Test
  void aScopeBoundsTheSearchBothWays() {
    Text text = Text.of("a\na\na\na\na\n");
    var scope = List.of(new Range(2, 4), new Range(6, 8));
    assertThat(spans(regex("^").within(scope), text, 0, 10)).containsExactly("2..2", "6..6");
    Finder finder = literal("a").within(scope);
    assertThat(finder.next(text, 3).orElseThrow()).hasToString("6..7");
    assertThat(finder.next(text, 7)).isEmpty();
    assertThat(finder.previous(text, 10).orElseThrow()).hasToString("6..7");
    assertThat(finder.previous(text, 6).orElseThrow()).hasToString("2..3");
    assertThat(finder.previous(text, 2)).isEmpty();
  }

  @Test
  void aSpanSeesItsRealContext() {
    Text text = Text.of("aaaa aa");
    assertThat(spans(regex("^a|a$|\\ba|a\\b"), text, 1, 3)).isEmpty();
    assertThat(spans(regex("a+"), text, 1, 3)).containsExactly("1..3");
    assertThat(spans(literal("aa"), text, 1, 6)).containsExactly("1..3");
    assertThat(spans(regex("\\Aa|a\\z"), text, 0, 7)).containsExactly("0..1", "6..7");
  }

  @Test
  void nextAndPreviousDoNotWrap() {
    Text text = Text.of("ab" + "\n".repeat(100_000) + "ab");
    Finder finder = regex("a\\w*");
    assertThat(finder.next(text, 1).orElseThrow()).hasToString("100002..100004");
    assertThat(finder.next(text, 100_003)).isEmpty();
    assertThat(finder.previous(text, 100_004).orElseThrow()).hasToString("100002..100004");
    assertThat(finder.previous(text, 100_003).orElseThrow()).hasToString("0..2");
    assertThat(finder.previous(text, 1)).isEmpty();
  }

  @Test
  void aMatchMayBeLongerThanAnExcerpt() {
    Text text = Text.of("<" + "a\n".repeat(RegexPattern.REACH) + ">");
    assertThat(spans(regex("<[^>]*"), text, 0, text.length()))
        .containsExactly("0.." + (text.length() - 1));
  }

  @Test
  void aFinalNewlineStartsNoLine() {
    Text text = Text.of("a\nb\n");
    assertThat(spans(regex("^"), text, 0, 4)).containsExactly("0..0", "2..2");
    assertThat(spans(regex("\\z"), text, 0, 4)).containsExactly("4..4");
  }

  @Test
  void anInterruptCancelsTheSearch() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> regex("(a*)*b").next(Text.of("a".repeat(99)), 0))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Property(seed = "1", tries = 50)
  void findsWhatTheJdkFindsInOneString(@ForAll long seed) {
    var random = new Random(seed);
    boolean isRegex = random.nextInt(3) == 0;
    String pattern =
        isRegex
            ? Samples.pick(random, "a+", "^a", "b$", "a\\nb", "é.", "[^a]+", "a*", "$", "a|ab|🍕")
            : "a" + Samples.join(random, 2, "a", "b", "\n", "é", "🍕");
    int pieces = random.nextInt(4) > 0 ? 20 : isRegex ? 250_000 : 60_000;
    String string = Samples.join(random, pieces, "a", "a", "b", "\n", "é", "🍕", "\udcff");
    Text text = Text.of(string);
    long from = text.snap(random.nextLong(text.length() / 4 + 1));
    long to = text.snap(text.length() - random.nextLong(text.length() / 4 + 1));

    var expected = new ArrayList<String>();
    Matcher matcher =
        Pattern.compile(pattern.replaceFirst("^\\^", "(?<![^\n])"), Pattern.MULTILINE)
            .matcher(string);
    matcher.region((int) text.toUtf16(from), (int) text.toUtf16(to));
    matcher.useTransparentBounds(true).useAnchoringBounds(false);
    for (long lastEnd = -1; matcher.find(); ) {
      long end = text.fromUtf16(matcher.end());
      if (end != lastEnd && !(matcher.start() == string.length() && string.endsWith("\n"))) {
        expected.add(text.fromUtf16(matcher.start()) + ".." + end);
      }
      lastEnd = end;
    }
    assertThat(spans(Finder.compile(pattern, isRegex, true, false), text, from, to))
        .isEqualTo(expected);
  }

  private static Finder literal(String pattern) {
    return Finder.compile(pattern, false, false, false);
  }

  private static Finder regex(String pattern) {
    return Finder.compile(pattern, true, false, false);
  }

  private static List<String> spans(Finder finder, Text text, long from, long to) {
    var spans = new ArrayList<String>();
    finder.forEach(text, from, to, found -> spans.add(found.toString()));
    return spans;
  }

  private static void assertFinds(Finder finder, String expected) {
    Text text = Text.of(expected.replaceAll("[«»]", ""));
    var matches = new ArrayList<Found>();
    finder.forEach(text, 0, text.length(), matches::add);
    var out = new StringBuilder();
    long at = 0;
    for (Found found : matches) {
      out.append(text.string(at, found.from()));
      out.append('«').append(text.string(found.from(), found.to())).append('»');
      at = found.to();
    }
    assertThat(out + text.string(at, text.length())).isEqualTo(expected);
  }
}
