package dev.oca.cli.research;

import dev.oca.algebra.FiniteField;
import dev.oca.cli.research.picture.NamedPair;
import dev.oca.io.Text;
import dev.oca.io.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file with a pair on each line: a catalogue name, or two rules that may follow a label. The
 * result is keyed by the number of the line.
 */
public final class PairFile extends TextFile<SortedMap<Integer, NamedPair>> {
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

  private final FiniteField field;

  /** Creates the format for rules over a field. */
  public PairFile(FiniteField field) {
    super("pair file", 1024);
    this.field = field;
  }

  @Override
  public SortedMap<Integer, NamedPair> parse(byte[] bytes) throws IOException {
    SortedMap<Integer, NamedPair> pairs = new TreeMap<>();
    List<String> lines = Text.contentLines(bytes);
    for (int i = 0; i < lines.size(); i++) {
      try {
        List<String> words = words(lines.get(i));
        if (!words.isEmpty()) {
          pairs.put(i + 1, PairText.parse(field, words));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return pairs;
  }

  /** Takes the first way of splitting the line that leaves at most two words. */
  private static List<String> words(String line) {
    boolean quoted = line.matches("(?s)(?:.*[ ,;])?[\"“'‘].*");
    List<String> words = withoutLabel(split(line, "[ ,;]"));
    if (quoted || words.size() > 2) {
      Matcher label = SPACED_LABEL.matcher(line);
      words = label.lookingAt() ? spacedRules(line.substring(label.end())) : List.of();
      if (words.size() < 2) {
        words = spacedRules(line);
      }
    }
    if (words.size() > 2) {
      throw new IllegalArgumentException(
          "a pair is two rules or one catalogue name, not "
              + words.size()
              + " words; put a comma between the two rules");
    }
    return words;
  }

  private static List<String> spacedRules(String line) {
    List<String> fields = fields(line);
    // A spreadsheet quotes a whole line that was typed into one cell.
    fields = fields.size() == 1 ? fields(fields.get(0)) : fields;
    if (fields.size() == 1) {
      return split(fields.get(0), BETWEEN_RULES);
    }
    // A first field with a sum in it is a third rule, whatever it starts with.
    return fields.isEmpty() || fields.get(0).contains("+") ? fields : withoutLabel(fields);
  }

  private static List<String> fields(String line) {
    return FIELD
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(PairFile::unquoted)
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

  private static List<String> withoutLabel(List<String> words) {
    return words.size() == 3 && words.get(0).matches(LABEL) ? words.subList(1, 3) : words;
  }
}
