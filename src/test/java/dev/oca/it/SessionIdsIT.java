package dev.oca.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.tools.DocExamples;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the agent, Tomcat's session IDs come from OCA only under the manual's setting. */
@Tag("exhaustive")
class SessionIdsIT {
  private static final Path PAGE = Path.of("docs/deploying.md");

  /** Tomcat keeps the generators that it has used in a private queue. No server here has a port. */
  private static final String PROGRAM =
      """
      import org.apache.catalina.*;
      import org.apache.catalina.session.StandardManager;
      import org.apache.catalina.startup.Tomcat;
      import org.springframework.boot.SpringApplication;
      import org.springframework.boot.web.embedded.tomcat.*;
      import org.springframework.boot.web.servlet.context.ServletWebServerApplicationContext;
      import org.springframework.context.annotation.Bean;

      @org.springframework.boot.autoconfigure.EnableAutoConfiguration
      public class Sessions {
        %s

        public static void main(String[] args) throws Exception {
          Tomcat tomcat;
          if (args[0].equals("boot")) {
            var boot = SpringApplication.run(Sessions.class, "--server.port=-1", "--server.tomcat.basedir=base");
            tomcat = ((TomcatWebServer) ((ServletWebServerApplicationContext) boot).getWebServer()).getTomcat();
          } else {
            tomcat = new Tomcat();
            tomcat.setBaseDir("base");
            tomcat.setAddDefaultWebXmlToWebapp(false);
            tomcat.addWebapp("/app", new java.io.File("app").getAbsolutePath());
            tomcat.start();
          }
          Manager manager = ((Context) tomcat.getHost().findChildren()[0]).getManager();
          manager.createSession(null);
          var field = org.apache.catalina.util.SessionIdGeneratorBase.class.getDeclaredField("randoms");
          field.setAccessible(true);
          var used = (java.util.Queue<?>) field.get(manager.getSessionIdGenerator());
          System.out.println(((java.security.SecureRandom) used.element()).getAlgorithm());
          Runtime.getRuntime().halt(0);
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tomcat, false, SHA1PRNG",
    "tomcat, true, OCA",
    "boot, false, SHA1PRNG",
    "boot, true, OCA"
  })
  void theSettingMovesSessionIdsToOca(String server, boolean set, String algorithm)
      throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("app/META-INF")).resolve("context.xml"),
        "<Context>" + (set ? DocExamples.blocks(PAGE, "xml tomcat") : "") + "</Context>");
    Files.writeString(
        folder.resolve("Sessions.java"),
        PROGRAM.formatted(set ? DocExamples.blocks(PAGE, "java boot") : ""));
    String path =
        String.join(File.pathSeparator, Child.jars("(spring-(?!boot-loader)|micrometer|tomcat).*"))
            + File.pathSeparator
            + ".";
    Child.run(folder, Child.tool("javac"), "-cp", path, "Sessions.java").ok();
    String output =
        Child.java(folder, "-javaagent:" + Child.LIBRARY, "-cp", path, "Sessions", server).ok();
    assertEquals(algorithm, output.substring(output.lastIndexOf('\n') + 1), output);
  }
}
