package dev.oca.cli.crypto;

import dev.oca.cli.console.Io;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Subcommand;
import dev.oca.stream.WrongKeyException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What rekey and verify share: one secret, many files, and going on after a bad one. */
abstract class FilesCommand extends Subcommand {
  @Mixin SecretOptions secret = new SecretOptions();
  @Mixin ContextOption context = new ContextOption();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The encrypted files.")
  List<String> names = new ArrayList<>();

  /** Works on the files, and returns how many have failed. */
  abstract int process(Io io, List<ListedFile> files) throws IOException;

  boolean prompts() {
    return secret.prompt;
  }

  @Override
  public final int run(Io io) throws IOException {
    secret.requireOne();
    context.asTyped();
    List<ListedFile> files = new ArrayList<>();
    for (String name : names) {
      files.add(new ListedFile(name, files.size() + 1, prompts()));
    }
    try {
      int failed = process(io, files);
      io.flush();
      return failed == 0 ? 0 : FAILURE;
    } catch (Io.ClosedPipeException e) {
      // A quiet 0 would say that every file is well.
      throw new IOException("the reader of standard output has quit before the report's end", e);
    }
  }

  static Progress progress(Io io, String task, List<ListedFile> files, boolean wanted) {
    long total = files.stream().mapToLong(file -> file.size).sum();
    return Progress.ofBytes(io, task, total == 0 ? Progress.UNKNOWN : total, wanted);
  }

  final String explain(ListedFile file, IOException failure) {
    return file.explain(failure) + (failure instanceof WrongKeyException ? secret.hint : "");
  }
}
