package dev.jted.ui.servers;

import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns Markdown into styled lines. It may load a grammar, so it is for a worker. */
final class Markdown extends AbstractVisitor {
  private final Theme theme;
  private final List<StyledLine> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Style> styles = new ArrayList<>();
  private Style style = Style.NONE;
  private int listDepth;

  private Markdown(Theme theme) {
    this.theme = theme;
  }

  static List<StyledLine> render(String source, Theme theme) {
    var markdown = new Markdown(theme);
    Parser.builder().build().parse(source).accept(markdown);
    markdown.endBlock();
    return markdown.lines.subList(0, Math.max(0, markdown.lines.size() - 1));
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    endBlock();
  }

  @Override
  public void visit(Heading heading) {
    styled(heading, Kind.HEADING);
    endBlock();
  }

  @Override
  public void visit(FencedCodeBlock block) {
    code(
        block.getLiteral(),
        Languages.named(block.getInfo().replaceFirst("[\\s,].*", "")).orElse(Languages.PLAIN));
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    code(block.getLiteral(), Languages.PLAIN);
  }

  @Override
  public void visit(HtmlBlock block) {
    code(block.getLiteral().replaceAll("(?s)<!--.*?-->", ""), Languages.PLAIN);
  }

  @Override
  public void visit(BulletList list) {
    items(list);
  }

  @Override
  public void visit(OrderedList list) {
    items(list);
  }

  @Override
  public void visit(Text words) {
    append(words.getLiteral(), style);
  }

  @Override
  public void visit(Code code) {
    append(code.getLiteral(), theme.of(Kind.CODE).over(style));
  }

  /** Keeps inline HTML as text: in a hover it is more often a type parameter than a tag. */
  @Override
  public void visit(HtmlInline html) {
    append(html.getLiteral(), style);
  }

  @Override
  public void visit(Emphasis emphasis) {
    styled(emphasis, Kind.EMPHASIS);
  }

  @Override
  public void visit(StrongEmphasis emphasis) {
    styled(emphasis, Kind.STRONG);
  }

  @Override
  public void visit(Link link) {
    styled(link, Kind.LINK);
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    append(" ", style);
  }

  @Override
  public void visit(HardLineBreak lineBreak) {
    endLine();
  }

  private void items(Node list) {
    listDepth++;
    int number =
        list instanceof OrderedList ordered
            ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
            : -1;
    for (Node item = list.getFirstChild(); item instanceof ListItem; item = item.getNext()) {
      endLine();
      append(
          "  ".repeat(listDepth - 1) + (number < 0 ? "• " : number++ + ". "), theme.of(Face.DIM));
      visitChildren(item);
    }
    listDepth--;
    endBlock();
  }

  private void code(String literal, Language language) {
    endLine();
    literal
        .replace("\t", "    ")
        .stripTrailing()
        .lines()
        .forEach(
            line ->
                lines.add(
                    StyledLine.of(
                        line,
                        Labels.coloured(Highlighter.line(language, line), theme, Style.NONE))));
    endBlock();
  }

  private void styled(Node node, Kind kind) {
    Style outer = style;
    style = theme.of(kind).over(outer);
    visitChildren(node);
    style = outer;
  }

  private void append(String words, Style look) {
    text.append(words.replaceAll("[\\t\\r\\n\\u00A0]", " "));
    styles.addAll(Collections.nCopies(words.length(), look));
  }

  private void endLine() {
    if (!text.isEmpty()) {
      lines.add(new StyledLine(text.toString(), List.copyOf(styles)));
      text.setLength(0);
      styles.clear();
    }
  }

  /** Blocks outside lists get an empty line after them. */
  private void endBlock() {
    endLine();
    if (listDepth == 0 && !lines.isEmpty() && !lines.getLast().text().isEmpty()) {
      lines.add(new StyledLine("", List.of()));
    }
  }
}
