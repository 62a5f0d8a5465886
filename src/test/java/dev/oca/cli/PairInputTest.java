package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.oca.algebra.FiniteField;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the commands read pairs, and what they say of them. */
class PairInputTest {
  private static Run list(String file) {
    return new Run(file.getBytes(UTF_8), "catalogue", "--file", "-");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(90, 150)",
        "(90,150),",
        "( 90 150 ).",
        "[90, 150]",
        "$(90, 150)$",
        "{0x5, 0x7}",
        "{90, 150}",
        "{ 90, 150 }",
        "{{90,150},",
        "mine: {90, 150}}",
        "$\\{90, 150\\}$",
        "{{x1+x3, x1+x2+x3},",
        "\"(90, 150)\"",
        "('x1 + x3', 'x1 + x2 + x3')",
        "mine: (90, 150)",
        "mine (x[1] + x[3], (x1 + x2) + x3)",
        "(x1 + x3), (x1 + x2 + x3)",
        "(x1+x3) (x1+x2+x3)",
        "90 (x1+x2+x3)",
        "run(1) 90 150",
        "h(x)= '90' '150'",
        "sep=;\n90;150",
        "```text\n90 150\n```",
        "90 150.",
        "d3-1.",
        "f(x1,x2,x3) = x1+x3, g(x1,x2,x3) = x1+x2+x3.",
        "f(x1, …, x3) = x1 + x3 g(x1, …, x3) = x1 + x2 + x3",
        "f(x1,x2,x3) = x1 +x3 150",
        "mine P(X) = 1 + X^2; Q(X) = 1 + X + X^2,",
        "\"P(X) = 1 + X^2\",\"Q(X) = 1 + X + X^2\"",
        "(P(X)=1+X^2, Q(X)=1+X+X^2)"
      })
  void aPairFileTakesAPairAsAPaperPrintsIt(String line) {
    assertEquals("0x5 0x7", list(line).ok());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(90, 150",
        "(90, 150]",
        "(90, 150, 90)",
        "{90, 150, 90}",
        "{9{0}, 150}",
        "(90, 150), (150, 90)",
        "x1 + (x3, 150)",
        "90 150...",
        "()",
        "[ ],",
        ".",
        "P(X) = 90, Q(X) = 150",
        "P(X)=1+X^2 90 150",
        "P(X) = 0x5, 90, 150",
        "f(x1,x2,x3,x4) = x1+x3, 150"
      })
  void aLineThatIsNotOnePairIsRefused(String line) {
    Run run = list("90 150\n" + line);
    run.fails(1, "line 2: ");
    assertEquals("", run.out);
  }

  @ParameterizedTest
  @CsvSource({"1+X1+X4, 1+x^1+x^4", "x4 + x1 + 1, x^4+x^1+1", "P(X) = X1+X4+1, x^1+x^4+1"})
  void aPolynomialThatMayHaveLostItsSuperscriptsIsReadWithAWarning(String text, String other) {
    Run run = Run.of("pair", text, "0xb");
    assertEquals(Run.line("pair x1+x4+1 0xb").ok(), run.out.stripTrailing());
    assertTrue(run.err.contains("read as a normal form") && run.err.contains(other), run.err);
    assertTrue(list("90 150\n" + text + ", 0xb").err.contains("line 2: "));
  }

  @Test
  void aDecimalThatMayBeMeantAsAPolynomialGetsAHint() {
    Run.of("pair", "5,", "7.").fails(2, "did you mean 0x5 0x7?");
    Run.of("pair", "P(X) = 90", "150").fails(2, "takes no left side");
  }

  @Test
  void aTitleOrAMissingRuleIsNamed() {
    list("a,90,").fails(1, "line 1: 'a' is no rule; a label needs two rules");
    list("My pairs,,\n90 150").fails(1, "a comment with #");
  }

  @Test
  void onlyWhatCouldBeAPolynomialGetsTheSuperscriptWarning() {
    for (String text : List.of("X1+X4", "1+x_1+x_4", "1+x₁+x₄", "1+X1+X2*X3+X4", "1+x+x^3")) {
      assertEquals("", Run.of("pair", text, "0xb").err);
    }
    Run.line("pair 1+X2 150").fails(2, "for the polynomial, write 1+x^2");
  }

  @Test
  void aPairThatIsNotMaximalIsTracedToItsLines() {
    byte[] file =
        "# mine\nsecond: 0x1f 0x1d\n90 150\n0x9 0xf\n\"a b\", 1 + x^3, 0xf".getBytes(UTF_8);
    Run text = new Run(file, "catalogue", "--verify", "--file", "-");
    assertEquals(
        "NOT MAXIMAL 0x1f 0x1d\nNOT MAXIMAL 0x9 0xf\n1 of 3 pairs proved maximal\n", text.out);
    assertEquals(
        List.of(
            "oca: warning: standard input: line 2 (second): the pair is not maximal",
            "oca: warning: standard input: line 4: the pair is not maximal",
            "oca: warning: standard input: line 5 (a b): the pair is not maximal"),
        text.err.lines().toList());
    Run json = new Run(file, "catalogue", "--verify", "--json", "--file", "-");
    assertEquals(text.err, json.err);
    assertEquals(
        JsonParser.parseString("{checked: 3, notMaximal: ['0x1f 0x1d', '0x9 0xf']}"),
        JsonParser.parseString(json.out));
  }

  @Test
  void anOrbitThatFailsAtAnyStepPrintsNoJson() {
    String rules = "x1+x2*x3+x14 x1+x5*x7+x6+x14";
    Pair pair =
        Pair.of(
            Rule.parse(FiniteField.BINARY, "x1+x2*x3+x14"),
            Rule.parse(FiniteField.BINARY, "x1+x5*x7+x6+x14"));
    int failedMidway = 0;
    for (int start = 1; start <= 12; start++) {
      BigInteger state = pair.step(BigInteger.valueOf(start * 1_234_567L));
      String command = "orbit " + rules + " --reverse --state " + state;
      Run text = Run.line(command);
      Run json = Run.line(command + " --json");
      json.fails(1, "not orthogonal");
      assertEquals("", json.out);
      if (!text.out.isEmpty()) {
        failedMidway++;
        assertEquals(
            "{\"states\":[\"0x" + Long.toHexString(start * 1_234_567L) + "\"]}",
            Run.line(command + " --json --steps 1").json().toString());
      }
    }
    assertTrue(failedMidway > 0);
  }

  @Test
  void aLineMayHaveTwoNormalFormsOfEveryInnerTerm() {
    String product =
        IntStream.rangeClosed(2, 12).mapToObj(i -> "(1+x" + i + ")").collect(Collectors.joining());
    Rule f = Rule.parse(FiniteField.BINARY, "x1+x13+" + product);
    Rule g = Rule.parse(FiniteField.BINARY, "x1+x7+x13+" + product);
    String line = f + " " + g;
    assertEquals(2050, f.toString().split("\\+", -1).length);
    assertEquals(line, list(line + "\nlabel (" + f + ", " + g + ").\n'" + f + "' " + g).ok());
  }

  /** Each line has two tables of 2 MiB, so the file's would fill the heap three times. */
  @Test
  void aFileNeedsTheMemoryOfOneLine(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = folder.resolve("pairs");
    Files.write(
        file,
        IntStream.range(0, 36)
            .mapToObj(
                i ->
                    String.format(
                        "x1+x1*x%1$d^2+x12 x1+x1*x%1$d^2+x%2$d+x12", 2 + i / 6, 2 + i % 6))
            .toList());
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "catalogue",
                "--verify",
                "--field=3",
                "--file=" + file)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, process.waitFor());
    assertEquals(36, output.lines().filter(line -> line.startsWith("NOT CHECKED")).count(), output);
  }
}
