package dev.jted.highlight.textmate;

import dev.jted.highlight.textmate.Frame.Opening;
import dev.jted.highlight.textmate.GrammarFile.Injection;
import java.util.List;
import java.util.Objects;
import org.joni.Region;
import org.jspecify.annotations.Nullable;

/**
 * Reads one line, or one capture that has rules of its own. Grammars are written against VS Code,
 * so this does as it does, also where a grammar would loop without advancing.
 */
final class Tokenizer {
  /** Deeper regions are not followed, so that a stack stays small whatever the input. */
  private static final int DEEPEST = 200;

  private final Grammar grammar;
  private final Deadline deadline;
  private final Subject subject;
  private final Output output;
  private Frame frame;
  private int at;
  private boolean atFileStart;

  /** Where {@code \G} matches. */
  private int anchor = -1;

  /** The earliest match so far, and its rule unless it is the frame's closer. */
  private @Nullable Region best;

  private @Nullable Rule bestRule;

  private Tokenizer(
      Grammar grammar, Deadline deadline, Subject subject, Output output, Frame frame) {
    this.grammar = grammar;
    this.deadline = deadline;
    this.subject = subject;
    this.output = output;
    this.frame = frame;
  }

  static Frame line(Grammar grammar, String line, Frame before, Deadline deadline, Tokens tokens) {
    var subject = new Subject(line + '\n', deadline);
    var output = new Output(subject, tokens);
    var tokenizer = new Tokenizer(grammar, deadline, subject, output, before.started());
    tokenizer.atFileStart = before.isStart();
    tokenizer.anchor = before.opening.tookLineEnd() ? 0 : -1;
    tokenizer.continueRegions(tokenizer.frame);
    tokenizer.run();
    return tokenizer.frame;
  }

  /** Leaves the outermost region whose "while" this line lacks, and says whether all go on. */
  private boolean continueRegions(Frame region) {
    Frame parent = region.parent;
    if (parent == null) {
      return true;
    } else if (!continueRegions(parent)) {
      return false;
    } else if (!region.rule.lastsWhile) {
      return true;
    }
    Region match = find(Objects.requireNonNull(region.closer), subject.length + 1);
    if (match == null) {
      frame = parent;
      return false;
    }
    output.upTo(match.getBeg(0), region.content);
    capture(region.rule.closerCaptures, match, region.content);
    anchor = match.getEnd(0);
    advance(anchor);
    return true;
  }

  private void run() {
    for (boolean more = true; more; ) {
      findBest();
      Region match = best;
      if (match == null) {
        break;
      }
      output.upTo(match.getBeg(0), frame.content);
      more = bestRule == null ? close(match) : open(bestRule, match);
      advance(match.getEnd(0));
    }
    output.upTo(subject.length, frame.content);
  }

  private void advance(int to) {
    if (to > at) {
      at = to;
      atFileStart = false;
    }
  }

  /** Tries all that may match here, in the order that settles a tie. */
  private void findBest() {
    best = null;
    List<Injection> injections = grammar.injectionsAt(frame.content);
    considerInjected(injections, /* ahead= */ true);
    Rule rule = frame.rule;
    Expression closer = rule.lastsWhile ? null : frame.closer;
    consider(rule.closesLast ? null : closer, null);
    consider(grammar.candidatesWithin(rule, deadline));
    consider(rule.closesLast ? closer : null, null);
    considerInjected(injections, /* ahead= */ false);
  }

  private void considerInjected(List<Injection> injections, boolean ahead) {
    for (int i = 0; i < injections.size(); i++) {
      if ((injections.get(i).selector().priority() < 0) == ahead) {
        consider(grammar.candidatesOf(injections.get(i), deadline));
      }
    }
  }

  private void consider(List<Rule> rules) {
    for (int i = 0; i < rules.size() && (best == null || best.getBeg(0) > at); i++) {
      consider(rules.get(i).opener, rules.get(i));
    }
  }

  private void consider(@Nullable Expression expression, @Nullable Rule rule) {
    int limit = best == null ? subject.length + 1 : best.getBeg(0);
    Region match = expression == null || limit <= at ? null : find(expression, limit);
    if (match != null) {
      best = match;
      bestRule = rule;
    }
  }

  private @Nullable Region find(Expression expression, int limit) {
    return subject.find(expression, at, limit, anchor == at, atFileStart);
  }

  /** Takes the frame's closer. False if the region began here too, and would again. */
  private boolean close(Region match) {
    capture(frame.rule.closerCaptures, match, frame.delimiters);
    if (match.getEnd(0) <= at && wasOpenedHere(frame)) {
      return false;
    }
    anchor = isOfThisLine(frame) ? frame.opening.anchor() : -1;
    frame = Objects.requireNonNull(frame.parent);
    return true;
  }

  /** Takes a match or a region's opener. False if the same would happen here again. */
  private boolean open(Rule rule, Region match) {
    Scopes scopes = frame.content.with(subject.filled(rule.name, match));
    capture(rule.openerCaptures, match, scopes);
    int end = match.getEnd(0);
    if (rule.closer == null) {
      if (end <= at) {
        frame = Objects.requireNonNullElse(frame.parent, frame);
      }
      return end > at;
    } else if (frame.depth >= DEEPEST || (end <= at && isOpenHere(rule))) {
      return false;
    }
    frame =
        frame.enter(
            rule,
            rule.closer.filledWith(group -> subject.group(match, group)),
            scopes,
            scopes.with(subject.filled(rule.contentName, match)),
            new Opening(output.identity, at, anchor, end == subject.length));
    anchor = end;
    return true;
  }

  private boolean isOpenHere(Rule rule) {
    for (Frame open = frame; open != null && wasOpenedHere(open); open = open.parent) {
      if (open.rule.equals(rule)) {
        return true;
      }
    }
    return false;
  }

  private boolean wasOpenedHere(Frame region) {
    return isOfThisLine(region) && region.opening.from() == at;
  }

  private boolean isOfThisLine(Frame region) {
    return region.opening.line().equals(output.identity);
  }

  /** Puts out a whole match, with the scopes of its groups within those given. */
  private void capture(List<Rule.Capture> captures, Region match, Scopes scopes) {
    captureUpTo(Integer.MAX_VALUE, captures, 0, match, scopes);
    output.upTo(match.getEnd(0), scopes);
  }

  /** Puts out the captures from one on that start before an offset, and returns the next. */
  private int captureUpTo(
      int limit, List<Rule.Capture> captures, int first, Region match, Scopes outer) {
    int next = first;
    while (next < captures.size() && captures.get(next).group() < match.getNumRegs()) {
      Rule rule = captures.get(next).rule();
      int start = match.getBeg(captures.get(next).group());
      int end = match.getEnd(captures.get(next).group());
      if (start < end && start >= limit) {
        return next;
      }
      next++;
      if (start < end && start <= match.getEnd(0)) {
        output.upTo(start, outer);
        Scopes scopes = outer.with(subject.filled(rule.name, match));
        if (rule.patterns.isEmpty() || frame.depth >= DEEPEST) {
          next = captureUpTo(end, captures, next, match, scopes);
          output.upTo(end, scopes);
        } else {
          readCapture(rule, start, end, scopes.with(subject.filled(rule.contentName, match)));
        }
      }
    }
    return captures.size();
  }

  private void readCapture(Rule rule, int start, int end, Scopes scopes) {
    Frame inner =
        frame.enter(rule, null, scopes, scopes, new Opening(output.identity, start, -1, false));
    var tokenizer = new Tokenizer(grammar, deadline, subject.upTo(end), output, inner);
    tokenizer.at = start;
    tokenizer.atFileStart = atFileStart && start == 0;
    tokenizer.run();
  }
}
