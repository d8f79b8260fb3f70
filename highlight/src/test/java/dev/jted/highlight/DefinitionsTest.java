package dev.jted.highlight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionsTest {
  /** «» mark a defined name and ‹› a declared one. A dot at the start stands for indentation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
          c          ¦ static struct page *«alloc»(int a,⏎  int b)⏎{
          c          ¦ static struct page *‹alloc›(int a,⏎  int b);
          c          ¦ «main» (void)
          c          ¦ #  define «MAX»(a, b) a
          c          ¦ typedef struct «node» {
          c          ¦ } «node_t»;
          c          ¦ typedef int (*«compare»)(void *);
          c          ¦ static const char *«names»[] = {
          c          ¦ .unsigned ‹flags› : 3;
          c          ¦ struct node;
          c          ¦ EXPORT_SYMBOL(alloc);
          c          ¦ .return alloc(a);
          c          ¦ .} else if (ready(a)) {
          c          ¦ .a && ready(b)) {
          cpp        ¦ std::vector<int> Table<T>::«rows»(int n) const {
          cpp        ¦ class EXPORT «Table» final : public Base {
          cpp        ¦ .bool «empty»() const { return n == 0; }
          csharp     ¦ .public async Task<List<T>> «Load»<T>(string path)
          csharp     ¦ .public string ‹Name› { get; set; }
          java       ¦ .public static <T> Map<T, int[]> «größe»(T a) {
          java       ¦ .void «close»();
          java       ¦ .public ‹Table›(int a) {
          java       ¦ .private static final int «MOST» = 3;
          java       ¦ public sealed interface «Shape» {
          java       ¦ .throw new Refusal(a);
          java       ¦ .table.close();
          go         ¦ func (t *Table[K]) «Rows»() int {
          go         ¦ type «Table» struct {
          go         ¦ →‹Name› string
          go         ¦ →return rows
          javascript ¦ export default async function* «rows»() {
          javascript ¦ .static async «load»(path, { a }) {
          javascript ¦ Table.prototype.«rows» = function () {
          javascript ¦ .const «twice» = (a) => {
          javascript ¦ .describe('a', function () {
          javascript ¦ .if (ready(a)) {
          javascript ¦ const fs = require('fs');
          typescript ¦ export type «Row»<T> = T[];
          typescript ¦ .private «find»<T>(a: T): T | null {
          vue        ¦ function «toggle»() {
          kotlin     ¦ private fun <T> List<T>.«second»(): T {
          lua        ¦ local function M.«setup»(a)
          php        ¦ .final public static function &«load»($a)
          php        ¦ .private ?int $‹count› = 0;
          python     ¦ .async def «load»(self):
          python     ¦ «LIMIT»: int = 3
          python     ¦ ..self.‹count› = 0
          python     ¦ load(a=1)
          ruby       ¦ .def self.«empty»?
          ruby       ¦ class Shop::«Order» < Base
          rust       ¦ .pub(crate) const unsafe fn «load»<T>() {
          rust       ¦ macro_rules! «twice» {
          rust       ¦ impl Table {
          clojure    ¦ (defn- «load-all» [a]
          shell      ¦ «clean_up»() {
          sql        ¦ CREATE OR REPLACE VIEW shop.«orders» AS
          markdown   ¦ class Table is here
          """)
  void findsTheNameThatALineDefines(String language, String marked) {
    String expected =
        marked
            .replace("⏎", "\n")
            .replace("→", "\t")
            .replaceFirst("^\\.\\.", "\t\t")
            .replaceFirst("^\\.", "    ");
    byte[] bytes = ("x\n" + expected.replaceAll("[«»‹›]", "") + "\r\n").getBytes(UTF_8);
    Definitions definitions = Languages.named(language).orElseThrow().definitions();
    Definitions.Standing standing = definitions.of(bytes, 2, bytes.length);
    String found = new String(bytes, UTF_8);
    if (standing != Definitions.Standing.NONE) {
      int start = definitions.nameStart();
      int end = definitions.nameEnd();
      String name = new String(bytes, start, end - start, UTF_8);
      found =
          new String(bytes, 0, start, UTF_8)
              + (standing == Definitions.Standing.DEFINES ? "«" + name + "»" : "‹" + name + "›")
              + new String(bytes, end, bytes.length - end, UTF_8);
    }
    assertThat(found).isEqualTo("x\n" + expected + "\r\n");
  }

  @Test
  void everyPatternForANameHasOneGroup() {
    for (Language language : Languages.all()) {
      LinePatterns patterns = LinePatterns.of(language.facts);
      assertThat(Stream.concat(patterns.defines().stream(), patterns.declares().stream()))
          .as(language.id())
          .allMatch(pattern -> pattern.matcher("").groupCount() == 1);
    }
  }

  /** Backtracking on such lines would take years, or overflow the stack. */
  @ParameterizedTest
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {"a ", "a<b> ", "<", "a<", "a(b) ", "a::", "a.", " ", "(", "a = (", "* ", "A "})
  void aRepetitiveLineIsReadToAnEnd(String part) {
    for (Language language : Languages.all()) {
      for (String indent : List.of("", "  ")) {
        byte[] bytes = (indent + "a a " + part.repeat(500) + "!").getBytes(UTF_8);
        Definitions definitions = language.definitions();
        definitions.of(bytes, 0, bytes.length);
        assertThat(definitions.nameEnd()).as(language.id()).isBetween(0, Definitions.LONGEST);
      }
    }
  }
}
