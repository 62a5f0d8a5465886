package dev.oca.cli.vectors;

import dev.oca.cli.console.Json;
import dev.oca.stream.OcaStreamException;
import dev.oca.support.io.TextFile;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * A file of test vectors with Wycheproof's field names. test-vectors/README.md gives the format.
 */
public final class VectorFile extends TextFile<VectorFile.Outcome> {
  private static final int VERSION = 1;

  /** The numbers of cases, and a line for each failure. */
  public record Outcome(int passed, int cases, List<String> failures) {}

  /** A case gave a wrong value. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    Mismatch(String what, String expected, String actual) {
      super(what + ": expected " + expected + ", actual " + actual);
    }

    static void compare(String what, byte[] expected, byte[] actual) throws Mismatch {
      if (!Arrays.equals(expected, actual)) {
        throw new Mismatch(
            what, HexFormat.of().formatHex(expected), HexFormat.of().formatHex(actual));
      }
    }
  }

  /** Runs one case. The product refuses it with one of the exceptions that {@link #run} catches. */
  interface Check {
    void run(Json test) throws IOException, GeneralSecurityException, Mismatch;
  }

  /** Creates the format. */
  public VectorFile() {
    super("vector file", 4096);
  }

  /** Runs every case, or throws if the file itself is malformed. */
  @Override
  public Outcome parse(byte[] bytes) throws IOException {
    Json file = Json.parse(bytes);
    Check check = VectorChecks.forAlgorithm(file.text("algorithm"));
    file.requireVersion(VERSION);
    List<String> failures = new ArrayList<>();
    int cases = 0;
    for (Json group : file.objects("testGroups")) {
      for (Json test : group.objects("tests")) {
        cases++;
        String name = "tcId " + test.number("tcId", Long.MAX_VALUE);
        try {
          run(check, test);
        } catch (Mismatch e) {
          failures.add(
              name
                  + (test.has("comment") ? " (" + test.text("comment") + ")" : "")
                  + ": "
                  + e.getMessage());
        } catch (IOException e) {
          throw new IOException(name + ": " + e.getMessage(), e);
        }
      }
    }
    int passed = cases - failures.size();
    if (file.has("numberOfTests") && file.number("numberOfTests", Long.MAX_VALUE) != cases) {
      failures.add(
          "numberOfTests: expected "
              + file.number("numberOfTests", Long.MAX_VALUE)
              + ", actual "
              + cases);
    }
    return new Outcome(passed, cases, failures);
  }

  private static void run(Check check, Json test) throws IOException, Mismatch {
    String expected = test.text("result");
    if (!expected.equals("valid") && !expected.equals("invalid")) {
      throw new IOException("the field \"result\" must be valid or invalid");
    }
    try {
      check.run(test);
    } catch (OcaStreamException
        | GeneralSecurityException
        | IllegalArgumentException
        | IllegalStateException e) {
      if (expected.equals("valid")) {
        throw new Mismatch("result", expected, "invalid (" + e.getMessage() + ")");
      }
      return;
    }
    if (expected.equals("invalid")) {
      throw new Mismatch("result", expected, "valid");
    }
  }
}
