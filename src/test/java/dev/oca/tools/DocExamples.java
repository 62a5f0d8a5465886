package dev.oca.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints a page's Java blocks as one program, with a line at the end to show that it ran. It uses
 * only the JDK, so that scripts can run it from source.
 */
public final class DocExamples {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final List<String> PACKAGES =
      List.of(
          "dev.oca",
          "dev.oca.algebra",
          "dev.oca.automata",
          "dev.oca.catalogue",
          "dev.oca.crypto",
          "dev.oca.random",
          "dev.oca.search",
          "dev.oca.stream",
          "java.io",
          "java.math",
          "java.net",
          "java.net.http",
          "java.nio",
          "java.nio.channels",
          "java.nio.file",
          "java.security",
          "java.util",
          "javax.crypto",
          "javax.crypto.spec");

  private DocExamples() {}

  public static String program(Path page) throws IOException {
    String body =
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    if (body.isEmpty()) {
      throw new IOException(page + " has no Java example");
    }
    return PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
        + "import static java.nio.charset.StandardCharsets.UTF_8;\n"
        + "public class Examples { public static void main(String[] args) throws Exception {\n"
        + body
        + "System.out.println(\"the examples ran\"); } }\n";
  }

  public static void main(String[] args) throws IOException {
    System.out.print(program(Path.of(args[0])));
  }
}
