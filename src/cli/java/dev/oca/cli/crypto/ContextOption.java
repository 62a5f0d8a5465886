package dev.oca.cli.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.oca.cli.console.Subcommand;
import dev.oca.stream.WrongKeyException;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The context of a file, which one keyboard types with composed accents and another without. */
final class ContextOption {
  /** Work that a wrong context stops at the header, before it has had any effect. */
  interface Attempt<T> {
    T with(byte[] context) throws IOException;
  }

  @Option(
      names = "--context",
      paramLabel = "TEXT",
      description =
          "The text that the file is bound to. It is not stored, so reading needs it too.")
  String text = "";

  byte[] asTyped() {
    return Subcommand.exactText("--context", text);
  }

  /** The context as it was typed, and then with its accents composed and decomposed. */
  Set<String> spellings() {
    Set<String> spellings = new LinkedHashSet<>(List.of(text));
    if (!US_ASCII.newEncoder().canEncode(text)) {
      spellings.add(Normalizer.normalize(text, Normalizer.Form.NFC));
      spellings.add(Normalizer.normalize(text, Normalizer.Form.NFD));
    }
    return spellings;
  }

  <T> T inAnySpelling(Attempt<T> attempt) throws IOException {
    for (Iterator<String> spellings = spellings().iterator(); ; ) {
      try {
        return attempt.with(Subcommand.exactText("--context", spellings.next()));
      } catch (WrongKeyException e) {
        if (!spellings.hasNext()) {
          throw e;
        }
      }
    }
  }
}
