package dev.oca.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints a page's Java blocks as one program, with a line at the end to show that it ran. It uses
 * only the JDK, so that scripts can run it from source.
 */
public final class DocExamples {
  private static final List<String> PACKAGES =
      List.of(
          "java.io",
          "java.math",
          "java.net",
          "java.net.http",
          "java.nio",
          "java.nio.channels",
          "java.nio.charset",
          "java.nio.file",
          "java.security",
          "java.util",
          "java.util.stream",
          "java.util.zip",
          "javax.crypto",
          "javax.crypto.spec");

  private DocExamples() {}

  /** Joins the page's blocks in one language. */
  public static String blocks(Path page, String language) throws IOException {
    return String.join("", eachBlock(page, language));
  }

  public static List<String> eachBlock(Path page, String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .toList();
    if (blocks.isEmpty()) {
      throw new IOException(page + " has no example in " + language);
    }
    return blocks;
  }

  public static String program(Path page) throws IOException {
    return program(blocks(page, "java"));
  }

  /** Returns the examples in a source file's Javadoc, each as a block of its own. */
  public static String inJavadoc(Path source) throws IOException {
    return Pattern.compile("(?s)<pre>\\{@code\n(.*?)}</pre>")
        .matcher(Files.readString(source))
        .results()
        .map(example -> "{\n" + example.group(1).replaceAll("(?m)^ *\\*", "") + "}\n")
        .collect(Collectors.joining());
  }

  public static String program(String code) {
    // The page must import OCA's classes itself.
    Map<Boolean, String> imports =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    return PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
        + imports.get(true)
        + "\npublic class Examples { public static void main(String[] args) throws Exception {\n"
        + imports.get(false)
        + "\n"
        + "System.out.println(\"the examples ran\"); } }\n";
  }

  public static void main(String[] args) throws IOException {
    System.out.print(program(Path.of(args[0])));
  }
}
