package dev.oca.cli.crypto;

import com.google.gson.JsonObject;
import dev.oca.cli.console.Errors;
import dev.oca.cli.console.Input;
import dev.oca.cli.console.Io;
import dev.oca.cli.console.JsonList;
import dev.oca.cli.console.Progress;
import dev.oca.stream.OcaStreams;
import dev.oca.stream.WrongKeyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Authenticate whole files, and say which key fits each. Writes no plaintext.",
    footer = "  oca verify -k new.key backups/*.oca")
public final class VerifyCommand extends FilesCommand {
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** The key file is null for a passphrase, and if none fits. The error is null for a good file. */
  private record Verdict(@Nullable String keyFile, @Nullable String error) {}

  @Override
  int process(Io io, List<ListedFile> files) throws IOException {
    if (names.contains("-") && secret.files().contains(Path.of("-"))) {
      throw new IllegalArgumentException(
          "the secret and a file cannot both come from standard input");
    }
    List<OcaStreams> secrets =
        secret.hasKey()
            ? secret.keys(io).stream().map(OcaStreams::withKey).toList()
            : List.of(secret.load(io, false));
    JsonList list = json ? new JsonList(io, "{\"files\": ") : null;
    int failed = 0;
    long done = 0;
    // Half a line of JSON would be in the bar's way.
    try (Progress progress = progress(io, "verifying", files, !(json && io.outIsTerminal()))) {
      for (ListedFile file : files) {
        Verdict verdict;
        try (InputStream in = progress.watch(Input.open(io, file.path()), done)) {
          verdict = verify(file, in, secrets);
        } catch (IOException e) {
          verdict = new Verdict(null, explain(file, e));
        }
        failed += verdict.error == null ? 0 : 1;
        done += file.size;
        report(io, progress, list, file, verdict);
      }
    }
    if (list != null) {
      list.end(", \"passed\": " + (files.size() - failed) + ", \"failed\": " + failed + "}");
    }
    return failed;
  }

  private Verdict verify(ListedFile file, InputStream in, List<OcaStreams> secrets)
      throws IOException {
    SeenHeader header = new SeenHeader(in, file.path());
    for (int i = 0; ; i++) {
      OcaStreams streams = secrets.get(i).threads(file.threads());
      String keyFile = secret.hasKey() ? secret.keyFiles.get(i).toString() : null;
      try {
        context.inAnySpelling(
            spelling ->
                streams
                    .context(spelling)
                    .decrypt(header.followedBy(in), OutputStream.nullOutputStream()));
        return new Verdict(keyFile, null);
      } catch (WrongKeyException e) {
        if (i == secrets.size() - 1) {
          throw e;
        }
      } catch (IOException e) {
        return new Verdict(keyFile, explain(file, e));
      }
    }
  }

  private static void report(
      Io io, Progress progress, @Nullable JsonList list, ListedFile file, Verdict verdict)
      throws IOException {
    if (list != null) {
      JsonObject entry = new JsonObject();
      entry.addProperty("file", file.name);
      entry.addProperty("ok", verdict.error == null);
      entry.addProperty("key", verdict.keyFile);
      entry.addProperty("error", verdict.error);
      list.add(entry);
      return;
    }
    String line =
        file.name
            + (verdict.error == null ? ": ok" : ": FAILED")
            + (verdict.keyFile == null ? "" : " with " + verdict.keyFile)
            + (verdict.error == null ? "" : ": " + verdict.error);
    progress.aside(
        () -> {
          io.println(Errors.printable(line));
          io.flush();
        });
  }
}
