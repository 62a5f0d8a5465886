package dev.oca.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oca.algebra.FiniteField;
import dev.oca.automata.LatinSquare;
import dev.oca.automata.Pair;
import dev.oca.automata.Rule;
import dev.oca.catalogue.Catalogue;
import dev.oca.reference.Reference;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResearchCommandsTest {
  @TempDir Path folder;

  @Test
  void pairReportsInJsonAndText() {
    JsonObject json =
        Run.of("pair", "90", "X^2 + x + 1", "--json", "--state", "0", "--matrix")
            .json()
            .getAsJsonObject();
    assertEquals("{\"1\":1,\"15\":1}", json.get("cycles").toString());
    assertEquals(
        "[[1,0,1,0],[0,1,0,1],[1,1,1,0],[0,1,1,1]]", json.get("sylvesterMatrix").toString());
    assertEquals("150", json.getAsJsonObject("g").get("wolfram").getAsString());
    assertEquals(
        "true true 15 1",
        Stream.of("orthogonal", "maximal", "order", "period")
            .map(name -> json.get(name).toString())
            .collect(Collectors.joining(" ")));
    assertTrue(
        Run.line("pair oca128")
            .ok()
            .contains("1 of length " + BigInteger.TWO.pow(128).subtract(BigInteger.ONE)));
    assertTrue(
        Pattern.compile("orthogonal: +no(?s).*common factor: +1\\+x\n")
            .matcher(Run.line("pair 0x9 0xf").ok())
            .find());
  }

  @Test
  void whatIsOutOfReachIsNullAndExplained() {
    FiniteField field = FiniteField.of(3);
    String affine = Rule.of(field, 2, c -> (c[0] + c[1] + 1) % 3).toString();
    assertTrue(
        Run.of("pair", "--field", 3, affine, "1+2x", "--json")
            .json()
            .getAsJsonObject()
            .get("orthogonal")
            .getAsBoolean());
    JsonObject json = Run.line("pair --field 251 1+x^40 2+x+x^40 --json").json().getAsJsonObject();
    assertTrue(json.get("order").isJsonNull());
    assertTrue(json.get("note").getAsString().contains("out of reach"));
  }

  @Test
  void orbitGoesBothWays() {
    assertEquals("0x5\n0x8\n0xa", Run.line("orbit 90 150 --state 1 --steps 3").ok());
    assertEquals(
        "{\"states\":[\"0x3\",\"0x6\"]}",
        Run.line("orbit d3-1 --state 0x1 --skip 1 --steps 2 --reverse --inverter debruijn --json")
            .json()
            .toString());
    assertArrayEquals(
        Reference.bytes(new BigInteger("8ec2c120a66e1324b85f2ceb57b42b80", 16)),
        Run.line(
                "orbit oca128 --state 0x123456789abcdeffedcba9876543211 --skip 999999 --steps 1 --format raw")
            .bytes);
    assertTrue(Run.line("orbit --help").ok().contains("predictable"));
  }

  @Test
  void aStepNeedsNoTable() {
    // Cell 0 alone is set. F is all ones but for its first cell, and G is that cell alone.
    String rules = "orbit x1+x14+1 x1+x2+x3+x4+x14 --steps 1 --state ";
    assertEquals("0x3ffe", Run.line(rules + "1").ok());
    for (String inverter : List.of("", " --inverter algebraic", " --inverter debruijn")) {
      assertEquals("0x1", Run.line(rules + "0x3ffe --reverse" + inverter).ok());
    }
    assertEquals("0x8000000001", Run.line("orbit x1+x2*x3+x40 x1+x40 --steps 1 --state 1").ok());
    Run shared = Run.line("orbit 0x9 0xf --state 1 --steps 1");
    assertEquals("0 0x9\n", shared.status + " " + shared.out);
    assertTrue(shared.err.contains("warning: the rules are not orthogonal"));
  }

  @Test
  void aRuleMayStartWithAMinusOrCountFromZero() {
    String expected = Run.line("pair --field 3 2*x1+x2 x1+x2").ok();
    for (String rule : List.of("-x1+x2", "-1+x", "-(x1-x2)", "-2*x1+x1+x2")) {
      assertEquals(expected, Run.line("pair --field 3 " + rule + " x1+x2").ok());
      assertEquals(expected, Run.line("pair " + rule + " x1+x2 --field 3").ok());
    }
    assertEquals(expected, Run.line("pair --field 3 -- -x1+x2 x1+x2").ok());
    Run sage = Run.of("pair", "--field", 3, "-x0 + x1", "x0 + x1");
    assertEquals(expected, sage.out.stripTrailing());
    assertTrue(sage.err.contains("counts cells from 0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x1 + x3, x1 + x2 + x3",
        "x1 + x3;x1 + x2 + x3;;",
        "x1 + x3\tx1 + x2 + x3",
        "'x1 + x3' 'x1 + x2 + x3'",
        "\"x1 + x3\",\"x1 + x2 + x3\"",
        "\"x1 + x3\", 150",
        "“x1 + x3” “x1 + x2 + x3”",
        "mine x1 + x3, x1 + x2 + x3",
        "mine 'x1 + x3' 150",
        "\"my pair, the first\",\"x1 + x3\",150",
        "Bob's 90 150",
        "Müller-xor, x1 + x3 x1 + x2 + x3",
        "my-label x1+x3, \"x1 + x2 + x3\"",
        "\"x1 + x3, x1 + x2 + x3\"",
        "x_1 \\oplus x_3  x_1 \\oplus x_2 \\oplus x_3",
        "x1+x3 -x1+x2+x3",
        "\"d3-1\""
      })
  void aPairFileTakesRulesWithBlanksAndQuotes(String line) {
    assertEquals("0x5 0x7", new Run(line.getBytes(UTF_8), "catalogue", "--file", "-").ok());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=x2*x3 +",
        "a*x1*x2 +",
        "a +",
        "a -",
        "a-x2 +",
        "f=1 +",
        "p1:x2*x3 +",
        "f =",
        "a $+$",
        "f=x1 + x3,",
        "lab 90 150,",
        "a \\oplus"
      })
  void aRulesFirstTermIsNeverTakenForALabel(String start) {
    byte[] line = (start + " x1 + x3, x1 + x2 + x3").getBytes(UTF_8);
    new Run(line, "catalogue", "--verify", "--file", "-").fails(1, "line 1: ");
  }

  @Test
  void aPairOutOfReachIsReportedByItsLineAndTheRestAreChecked() {
    byte[] file = "90 150\n\nx1+x2*x3+x20, x1+x20\n0x1f 0x1d\noca128".getBytes(UTF_8);
    Run text = new Run(file, "catalogue", "--verify", "--file", "-");
    assertEquals(1, text.status);
    assertEquals(
        List.of(
            "NOT CHECKED line 3: walking 2^38 states is out of reach; the limit is 2^24",
            "NOT MAXIMAL 0x1f 0x1d",
            "2 of 4 pairs proved maximal"),
        text.out.lines().toList());
    Run json =
        new Run(
            "x1+x2*x3+x20 x1+x20".getBytes(UTF_8),
            "catalogue",
            "--verify",
            "--json",
            "--file",
            "-");
    assertEquals(1, json.status);
    JsonObject report = JsonParser.parseString(json.out).getAsJsonObject();
    assertEquals(0, report.get("checked").getAsInt());
    assertEquals(
        1, report.getAsJsonArray("outOfReach").get(0).getAsJsonObject().get("line").getAsInt());
  }

  @ParameterizedTest
  @CsvSource({
    "2, -d 6, 170",
    "3, -d 3, 104",
    "4, -d 2, 54",
    "2, -d 5 --all-rules, 1704",
    "2, -d 4 --one-cell, 64"
  })
  void theOrthogonalPairsAreListedOnceEach(int size, String options, int count) {
    String command = "census --list --orthogonal --field " + size + " " + options;
    List<String> lines = Run.line(command).ok().lines().toList();
    assertEquals(count, lines.size());
    assertEquals(count, lines.stream().distinct().count());
    for (String line : lines) {
      List<LatinSquare> squares =
          Stream.of(line.split(" ", -1))
              .map(rule -> LatinSquare.of(Rule.parse(FiniteField.of(size), rule)))
              .toList();
      assertTrue(squares.get(0).isOrthogonalTo(squares.get(1)), line);
    }
    if (!options.contains("one-cell")) {
      assertEquals(
          lines.stream().sorted().toList(),
          Stream.of(1, 2, 3)
              .flatMap(i -> Run.line(command + " --shard " + i + "/3").ok().lines())
              .sorted()
              .toList());
    }
  }

  @Test
  void censusCountsAndLists() {
    assertEquals(
        "0x15 0x1d\n0x17 0x15\n0x19 0x1b\n0x1b 0x13\n0x1d 0x1f\n0x1f 0x17",
        Run.line("census -d 5 --list").ok());
    assertEquals(6, Run.line("census -d 5 --list --json").json().getAsJsonArray().size());
    assertEquals(
        JsonParser.parseString(
            "{field: 2, diameter: 7, allRules: false, orthogonal: 682, maximal: 76, maximalAscending: 42}"),
        Run.line("census -d 3..7 --json").json().getAsJsonArray().get(4));
    assertEquals(
        12,
        Run.line("census -d 5 --all-rules --json")
            .json()
            .getAsJsonObject()
            .get("maximalNonlinear")
            .getAsInt());
    assertTrue(Run.line("census -d 5 --all-rules --list").ok().contains("1435871850 2572773030"));
    Run.of("merge", FixturesTest.V1.resolve("shard-2.json")).fails(1, "missing 1 of 2 shards: 1");
  }

  /** More than one batch of the word-level stepper, against the cell-by-cell model. */
  @ParameterizedTest
  @CsvSource({"d3-1, 1", "d14-1, 4", "d33-1, 8", "d40-1, 10", "oca128, 16", "d129-1, 32"})
  void aRawOrbitIsTheModelsInBothDirections(String name, int width) {
    Pair pair = Catalogue.byName(name).orElseThrow().pair();
    byte[] forwards = Run.line("orbit --format raw --steps 4200 --state 3 " + name).bytes;
    byte[] backwards =
        Run.line("orbit --format raw --steps 4200 --state 3 --reverse --skip -4201 " + name).bytes;
    assertEquals(4200 * width, forwards.length);
    BigInteger state = BigInteger.valueOf(3);
    for (int at = 0; at < forwards.length; at += width) {
      state = pair.step(state);
      byte[] expected =
          org.bouncycastle.util.Arrays.reverse(
              org.bouncycastle.util.BigIntegers.asUnsignedByteArray(width, state));
      assertArrayEquals(expected, Arrays.copyOfRange(forwards, at, at + width));
      assertArrayEquals(
          expected,
          Arrays.copyOfRange(backwards, forwards.length - at - width, forwards.length - at));
    }
  }

  @Test
  void whatSearchFindsTheCatalogueCommandVerifies() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pairs"), Run.line("search -d 6 --field 5 --seed 1 --count 3").ok());
    assertEquals(
        "3 of 3 pairs proved maximal",
        Run.of("catalogue", "--verify", "--field", 5, "--file", file).ok());
    Files.writeString(file, Run.line("catalogue -d 5").ok() + "\n0x1f 0x1d");
    Run run = Run.of("catalogue", "--verify", "--file", file);
    assertEquals(1, run.status);
    assertEquals("NOT MAXIMAL 0x1f 0x1d\n6 of 7 pairs proved maximal\n", run.out);
  }

  @Test
  void normalFormsAreReadPrintedAndRunBothWays() {
    JsonObject json = Run.line("pair 90 x1+x2+x3 --json").json().getAsJsonObject();
    assertEquals("x1+x3", json.getAsJsonObject("f").get("anf").getAsString());
    assertEquals(2, json.get("oneCell").getAsInt());
    String rules = " x1+x2*x3+x99 x1+x2*x3+x7+x99 ";
    assertTrue(
        Run.line("pair" + rules + "--json")
            .json()
            .getAsJsonObject()
            .get("orthogonal")
            .getAsBoolean());
    String next = Run.line("orbit" + rules + "--state 0xfeed --steps 1").ok().strip();
    String back = Run.line("orbit" + rules + "--reverse --steps 1 --state " + next).ok().strip();
    assertEquals(BigInteger.valueOf(0xfeed), new BigInteger(back.replace("0x", ""), 16));
  }

  @Test
  void oneCellPairsAreCountedAndFound() {
    JsonObject json = Run.line("census -d 5 --one-cell --json").json().getAsJsonObject();
    assertEquals("1536 36", json.get("orthogonal") + " " + json.get("maximal"));
    JsonObject found =
        Run.line("search -d 6 --nonlinear --seed 1 --json")
            .json()
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertTrue(
        Run.of("pair", found.get("f").getAsString(), found.get("g").getAsString())
            .ok()
            .contains("1 of length 1023"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pair 30 90 | 2 | first rule 30 is not bipermutive",
        "pair 0x5 0x6 | 2 | second rule 0x6 is not bipermutive",
        "pair 90 0xb | 2 | unequal diameters, 3 and 4",
        "orbit 0x9 0xf --state 1 --reverse --inverter debruijn | 1 | common factor 1+x",
        "orbit 90 150 --state 16 | 2 | 2^4 - 1",
        "pair x0+x2 x1+x2+x3 | 2 | both count cells from 0",
        "pair -x1+x2 x1+x2 --stat 1 | 2 | did you mean --state?",
        "orbit x1+x2*x3+x14 x1+x2*x3+x14 --state 1 --reverse | 1 | not orthogonal",
        "orbit x1+x2*x3+x14 x1+x14 --state 1 --skip 1048577 | 1 | more than 1048576 steps",
        "pair ninety | 2 | not a name",
        "pair 1 + x 1+x | 2 | quote",
        "pair --field 6 90 150 | 2 | prime power",
        "pair --field 3 oca128 | 2 | over F2",
        "census -d 3..25 | 2 | 2 to 24",
        "census -d 7 --all-rules | 2 | 2 to 6",
        "census -d 3 --field 256 | 2 | 2 to 2",
        "census -d 9..3 | 2 | empty",
        "census -d 5 --shard 0/4 | 2 | 1 to N",
        "census -d 7 --one-cell | 2 | 2 to 6",
        "census -d 4 --one-cell --field 3 | 2 | over F2",
        "search -d 12 --nonlinear | 2 | 5 to 11",
        "search -d 6 --nonlinear --sparse | 2 | excludes",
        "search -d 2 | 1 | no maximal pair",
        "search -d 258 | 2 | 2 to 257",
        "search -d 228 | 1 | out of reach",
        "draw squares oca128 | 2 | 1024 states",
        "draw distribution | 2 | -d from 3 to 6"
      })
  void mistakesGetOneLineThatNamesTheCause(String command, int status, String cause) {
    Run.line(command).fails(status, cause);
  }
}
