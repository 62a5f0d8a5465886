package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.tools.DocExamples;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's encrypted column, on H2 in memory. pom.xml gives both to this test alone. */
class HibernateIT {
  @Test
  void aColumnSurvivesARotationAndRefusesDamage(@TempDir Path folder) throws Exception {
    Path page = Path.of("docs/messages.md");
    Files.writeString(
        folder.resolve("Customers.java"),
        Files.readString(Path.of("src/test/resources/Customers.txt"))
            .replace("// CLASSES", DocExamples.blocks(page, "java jpa"))
            .replace("// ROTATION", DocExamples.blocks(page, "java jdbc")));
    String path = System.getProperty("java.class.path") + File.pathSeparator + ".";
    Child.run(
            folder,
            Child.tool("javac"),
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-cp",
            path,
            "Customers.java")
        .ok();
    String output =
        Child.java(
                folder,
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                path,
                "Customers")
            .ok();
    assertEquals(
        List.of(
            "RESULT both keys: [DE02 é, null, , FR76]",
            "RESULT the new key too soon: AEADBadTagException",
            "row -5: the input is too short: it has 1 bytes, and a sealed message has at least 45",
            "2502 rows sealed again",
            "row -5: the input is too short: it has 1 bytes, and a sealed message has at least 45",
            "0 rows sealed again",
            "RESULT the new key: [DE02 é, null, , FR76]",
            "RESULT stored: 49 bytes",
            "RESULT damaged: AEADBadTagException"),
        output.lines().filter(line -> line.matches("(RESULT|row|\\d+ rows) .*")).toList());
  }
}
