package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oca.search.Census;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PicturesTest {
  private static List<Element> shapes(String arguments, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Run.line("draw " + arguments).bytes))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(String arguments) throws Exception {
    return shapes(arguments, "text").stream().map(Element::getTextContent).toList();
  }

  private static List<double[]> numbers(String svg, String pattern) {
    return Pattern.compile(pattern)
        .matcher(svg)
        .results()
        .map(match -> match.group(1).split("[^-\\d.]+"))
        .map(words -> Arrays.stream(words).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  static Stream<String> picturesWithArrows() {
    List<String> pictures = new ArrayList<>(List.of("squares --field 3 1+x 2+x", "cycles 90 150"));
    Census.allRules(3).list(pair -> pictures.add("squares " + pair + " --state 1"), done -> {});
    Census.linear(dev.oca.algebra.FiniteField.of(4), 2)
        .list(pair -> pictures.add("squares --field 4 " + pair), done -> {});
    return pictures.stream();
  }

  @ParameterizedTest
  @MethodSource("picturesWithArrows")
  void anArrowIsNearOnlyTheNodesItJoinsAndNoHeadCoversATail(String arguments) {
    String svg = Run.line("draw " + arguments).ok();
    List<double[]> nodes = numbers(svg, "<circle cx=\"(.*?)\" fill");
    List<double[]> curves = numbers(svg, " d=\"M(.*?)\"");
    List<double[]> heads = numbers(svg, "<polygon .* points=\"(.*?)\"");
    assertFalse(nodes.isEmpty());
    for (double[] c : curves) {
      assertEquals(
          2,
          nodes.stream()
              .filter(
                  node ->
                      distance(c, node) < node[2] + 4
                          || Math.hypot(c[4] - node[0], c[5] - node[1]) < node[2] + 10)
              .count());
      assertTrue(heads.stream().allMatch(h -> Math.hypot(h[0] - c[0], h[1] - c[1]) > 7));
    }
  }

  private static double distance(double[] c, double[] point) {
    return IntStream.rangeClosed(0, 400)
        .mapToDouble(i -> i / 400.0)
        .map(
            t ->
                Math.hypot(
                    (1 - t) * (1 - t) * c[0] + 2 * t * (1 - t) * c[2] + t * t * c[4] - point[0],
                    (1 - t) * (1 - t) * c[1] + 2 * t * (1 - t) * c[3] + t * t * c[5] - point[1]))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "squares 90 150, polygon, 15",
    "cycles 90 150, circle, 16",
    "distribution -d 4, rect, 15"
  })
  void nothingIsLeftOut(String arguments, String shape, int count) throws Exception {
    assertEquals(count, shapes(arguments, shape).size());
  }

  @ParameterizedTest
  @CsvSource({
    "cycles 90 150, 16",
    "cycles 0x1f 0x1d, 256",
    "cycles d6-1, 1024",
    "squares d5-1, 256"
  })
  void everyStateIsWrittenOnceAsItsHalves(String arguments, int states) throws Exception {
    List<String> written = texts(arguments).stream().filter(t -> t.matches("\\d+,\\d+")).toList();
    assertEquals(states, written.size());
    assertEquals(states, written.stream().distinct().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "squares d6-1",
        "cycles d6-1",
        "spacetime oca128 --steps 1024",
        "distribution -d 5",
        "system oca128"
      })
  void theLargestPicturesFitAPage(String arguments) throws Exception {
    Element svg = shapes(arguments, "svg").get(0);
    assertTrue(Double.parseDouble(svg.getAttribute("width")) <= 1000);
    assertTrue(Double.parseDouble(svg.getAttribute("height")) <= 1250);
  }

  @Test
  void theDistributionEndsAtTheMaximalLength() throws Exception {
    List<String> texts = texts("distribution -d 5");
    assertTrue(texts.containsAll(List.of("255", "orthogonal pairs")));
    assertFalse(texts.contains("256"));
  }

  @Test
  void theTitleNamesThePairAndCanBeLeftOut() throws Exception {
    List<String> titled = texts("system oca128");
    assertTrue(titled.get(0).startsWith("The map H of oca128"));
    List<String> bare = texts("system oca128 --no-title");
    assertTrue(bare.get(0).startsWith("s(t)"));
    assertTrue(bare.get(bare.size() - 1).startsWith("b(t+1)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cycles 90 0x7 | Cycles of f = rule 90, g = 0x7",
        "cycles d3-1 | Cycles of d3-1 (f = 1+x², g = 1+x+x²)",
        "cycles --field 3 x1+x2**2+2*x3 x[1]+x2^2+x2-x3 | Cycles of f = x₁+x₂²+2x₃, g = x₁+x₂²+x₂−x₃ over F3",
        "squares d6-1 | The orbit's order of visits, for d6-1"
      })
  void aPairIsCalledWhatTheUserCalledIt(String arguments, String title) throws Exception {
    assertTrue(shapes(arguments, "title").get(0).getTextContent().startsWith(title));
  }

  @Test
  void noTitleBreaksInsideAFormula() throws Exception {
    String rule = "x1+x2*x3+x3*x4*x5+x2*x5*x6+x4*x6*x7+x3*x5*x7+x2*x7+x8";
    String printed = "x₁+x₂x₃+x₃x₄x₅+x₂x₅x₆+x₄x₆x₇+x₃x₅x₇+x₂x₇+x₈";
    List<String> lines = texts("spacetime " + rule + " " + rule + "+x2");
    assertTrue(
        lines.containsAll(List.of("f = " + printed + ",", "g = " + printed + "+x₂")),
        lines::toString);
  }

  @ParameterizedTest
  @CsvSource({"90 150, 4, 64", "oca128, 128, 200", "oca128, 128, 1024", "d5-1, 8, 3"})
  void spaceTimeHasSquareCells(String pair, int cells, int steps) throws Exception {
    Element frame =
        shapes("spacetime --steps " + steps + " " + pair, "rect").stream()
            .filter(box -> box.getAttribute("fill").equals("none"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        Double.parseDouble(frame.getAttribute("width")) / cells,
        Double.parseDouble(frame.getAttribute("height")) / (steps + 1));
  }

  @Test
  void theReadmesPictureIsCurrent() throws IOException {
    assertEquals(
        Files.readString(Path.of("docs/squares-90-150.svg")), Run.line("draw squares 90 150").out);
  }
}
