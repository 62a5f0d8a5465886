package dev.oca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenProblemsCommandsTest {
  @Test
  void pairSaysWhenOneCycleHoldsEveryState() {
    String pair = "pair --field 3 2x1+2x1*x2^2+2x3 2x1+2x1*x2^2+2x3+2x2+1";
    assertTrue(
        Run.line(pair)
            .ok()
            .replaceAll(" +", " ")
            .contains("maximal: no\none cycle of all states: yes"));
    JsonObject report = Run.line(pair + " --json").json().getAsJsonObject();
    assertTrue(report.get("oneCycleOfAllStates").getAsBoolean());
    assertEquals("{\"81\":1}", report.get("cycles").toString());
    assertFalse(Run.line("pair 2572773030 1435871850").ok().contains("all states"));
  }

  @Test
  void ordersFollowTheTableAndJoinItsJson() {
    String text = Run.line("census -d 2..6 --orders").ok();
    assertTrue(text.startsWith(Run.line("census -d 2..6").ok()));
    assertTrue(text.matches("(?s).*Orders at d = 6, as order: pairs\n +4: 1 .* 1023: 32"), text);
    JsonObject report = Run.line("census -d 3 --orders --json").json().getAsJsonObject();
    assertEquals("{\"15\":2}", report.remove("orders").toString());
    assertEquals(Run.line("census -d 3 --json").json(), report);
  }

  @Test
  void belowDiameterSevenOrthogonalChangesNoCount() {
    Run run = Run.line("census -d 4 --all-rules --orthogonal");
    assertEquals(Run.line("census -d 4 --all-rules").out, run.out);
    assertTrue(run.err.contains("has no effect"));
  }

  @Test
  @Tag("exhaustive")
  void aRangeMayEndAtDiameterSevenWithoutTheFieldsThatNeedCycles() {
    JsonArray rows =
        Run.line("census -d 6..7 --all-rules --orthogonal --json").json().getAsJsonArray();
    assertEquals(1968, rows.get(0).getAsJsonObject().get("maximal").getAsInt());
    assertEquals(
        "{\"field\":2,\"diameter\":7,\"allRules\":true,\"orthogonal\":42956616648}",
        rows.get(1).toString());
  }

  @Test
  void nearLinearPairsAreNormalFormsThatVerifyAndRunOut(@TempDir Path folder) throws IOException {
    Run run = Run.line("search -d 6 --near-linear --seed 1 --count 9");
    assertEquals(0, run.status);
    assertTrue(run.err.contains("no candidate is left: diameter 6 has only 4"), run.err);
    assertTrue(run.out.matches("(x1\\+[x\\d*+]+ x1\\+[x\\d*+]+\n){4}"), run.out);
    assertTrue(run.out.startsWith(Run.line("search -d 6 --near-linear --seed 1").ok()));
    Path file = Files.writeString(folder.resolve("pairs"), run.out);
    assertTrue(Run.of("catalogue", "--verify", "--file", file).ok().contains("4 of 4 pairs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "census -d 7 --all-rules | --orthogonal counts",
        "census -d 7 --all-rules --orthogonal --list | no --list",
        "census -d 7 --all-rules --orthogonal --shard 1/2 | or --shard",
        "census -d 7 --all-rules --orthogonal --threads 0 | 1 to 1024",
        "census -d 8 --all-rules --orthogonal | not 8",
        "census -d 3..14 --orders | 2^22 pairs",
        "census -d 14 --orders | over F2 the largest diameter is 13",
        "census -d 8 --field 3 --orders | has 8503056; over F3 the largest diameter is 7",
        "census -d 2 --field 47 --orders | over F47 no diameter",
        "census -d 5 --orders --all-rules | excludes",
        "search -d 14 --near-linear | 6 to 13",
        "search -d 7 --near-linear --field 3 | over F2",
        "search -d 7 --near-linear --nonlinear | only one of"
      })
  void mistakesAreRefusedBeforeAnyWork(String words, String cause) {
    Run run = Run.line(words);
    run.fails(2, cause);
    assertEquals("", run.out);
  }
}
