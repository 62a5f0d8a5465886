package dev.oca.cli.research;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a pair file, split into its label, which may be empty, and the words for the pair. A
 * line without a pair has no words.
 */
record PairLine(String label, List<String> words) {
  /** A label starts with a letter, which of the rules only x can. */
  private static final String LABEL = "(?i)[a-wyz].*";

  /** Before rules with blanks, a label must be one that cannot be the first rule's first term. */
  private static final Pattern SPACED_LABEL =
      Pattern.compile(
          "(?i)(?!x)\\p{L}(?:[\\p{L}\\w.]|-(?!x[\\d_\\[]|\\())*+[:,;]? (?!\\$?(?:[+*^=⊕·⋅×]|\\\\(?!left)|[-−][ $]))");

  /** A field in quotes, or one that runs to the next separator or quote. */
  private static final Pattern FIELD =
      Pattern.compile("[\"“][^\"”]*+[\"”]|['‘][^'’]*+['’]|(?:\\\\.|[^,;\"“'‘])++|[\"“'‘]");

  /** A blank that has no operator on either side. */
  private static final String BETWEEN_RULES =
      "(?<![-+*^(⊕·⋅×−]|\\\\oplus|\\\\cdot|\\\\times) (?![-+*^)⊕·⋅×−]|\\\\oplus|\\\\cdot|\\\\times)";

  /** The f(x1, x2) = that may start a rule. */
  private static final Pattern LEFT_SIDE =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\p{N}_{}])(?!x)\\p{L}[\\p{L}\\p{N}_{}]*+ ?(?:\\\\left)?\\( ?x[^()=]*+\\) ?:?= ?(?=[^ ,;\"“'‘])");

  // These stand for a left side's blanks and commas while the line is split. No line has them.
  private static final char HIDDEN_BLANK = '\t';
  private static final char HIDDEN_COMMA = '\f';

  /** A line that ends in a bracket, with the text before its first bracket and that between. */
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)([^(\\[$]*+)\\$?(?:\\((.*)\\)|\\[(.*)])[$ ,;]*+");

  /** A Markdown fence, or the line that tells Excel the separator. */
  private static final Pattern WRAPPING = Pattern.compile("(?i)```\\w*|\"?sep=[,;]?\"?");

  /** Takes a line whose blanks are single spaces. */
  static PairLine of(String line) {
    if (WRAPPING.matcher(line).matches()) {
      return new PairLine("", List.of());
    }
    String whole =
        LEFT_SIDE
            .matcher(line.replaceFirst("(?<!\\.) ?\\.$", ""))
            .replaceAll(
                left ->
                    Matcher.quoteReplacement(
                        left.group().replace(' ', HIDDEN_BLANK).replace(',', HIDDEN_COMMA)));
    PairLine split = splitAnyWay(withoutBrackets(whole));
    if (split.words.isEmpty() && line.matches("(?s).*[(\\[.].*")) {
      throw new IllegalArgumentException("there is punctuation, but no rule");
    }
    if (split.words.size() == 2 && SPACED_LABEL.matcher(split.words.get(0) + " ").matches()) {
      throw new IllegalArgumentException(
          "'"
              + split.words.get(0)
              + "' is no rule; a label needs two rules after it, hex starts with 0x, and a comment with #");
    }
    return new PairLine(
        split.label.replaceFirst("[:,;]? ?$", ""),
        split.words.stream()
            .map(word -> word.replace(HIDDEN_BLANK, ' ').replace(HIDDEN_COMMA, ','))
            .toList());
  }

  /** Drops brackets that hold the whole pair, as in (90, 150). */
  private static String withoutBrackets(String line) {
    Matcher parts = BRACKETED.matcher(line);
    if (!parts.matches()) {
      return line;
    }
    String label = parts.group(1).isEmpty() ? "" : parts.group(1).strip() + " ";
    String inside = parts.group(2) != null ? parts.group(2) : parts.group(3);
    int depth = 0;
    for (int at = 0; at < inside.length() && depth >= 0; at++) {
      char symbol = inside.charAt(at);
      depth += symbol == '(' || symbol == '[' ? 1 : symbol == ')' || symbol == ']' ? -1 : 0;
    }
    return depth == 0 && (label.isEmpty() || SPACED_LABEL.matcher(label).matches())
        ? label + inside.strip()
        : line;
  }

  /** Takes the first way of splitting the line that leaves at most two words. */
  private static PairLine splitAnyWay(String line) {
    boolean quoted = line.matches("(?s)(?:.*[ ,;])?[\"“'‘].*");
    PairLine split = labelled(split(line, "[ ,;]"));
    if (quoted || split.words.size() > 2) {
      Matcher label = SPACED_LABEL.matcher(line);
      split =
          label.lookingAt()
              ? new PairLine(label.group(), spacedRules(line.substring(label.end())).words)
              : new PairLine("", List.of());
      if (split.words.size() < 2) {
        split = spacedRules(line);
      }
    }
    if (split.words.size() > 2) {
      throw new IllegalArgumentException(
          "a pair is two rules or one catalogue name, not "
              + split.words.size()
              + " words; put a comma between the two rules");
    }
    return split;
  }

  private static PairLine spacedRules(String line) {
    List<String> fields = fields(line);
    // A spreadsheet quotes a whole line that was typed into one cell.
    fields = fields.size() == 1 ? fields(withoutBrackets(fields.get(0))) : fields;
    if (fields.size() == 1) {
      return new PairLine("", split(fields.get(0), BETWEEN_RULES));
    }
    // A first field with a sum in it is a third rule, whatever it starts with.
    return fields.isEmpty() || fields.get(0).contains("+")
        ? new PairLine("", fields)
        : labelled(fields);
  }

  private static List<String> fields(String line) {
    return FIELD
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(PairLine::unquoted)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static String unquoted(String field) {
    if (!field.matches("(?s)[\"“'‘].*")) {
      return field.strip();
    }
    if (field.length() == 1) {
      throw new IllegalArgumentException("a quote is not closed");
    }
    return field.substring(1, field.length() - 1).strip();
  }

  private static List<String> split(String text, String separator) {
    return Stream.of(text.split(separator, -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static PairLine labelled(List<String> words) {
    return words.size() == 3
            && words.get(0).matches(LABEL)
            && !LEFT_SIDE.matcher(words.get(0).replace(HIDDEN_BLANK, ' ')).find()
        ? new PairLine(words.get(0), words.subList(1, 3))
        : new PairLine("", words);
  }
}
