package dev.oca.cli.console;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads every argument that names a file, and refuses one that Java would take for another. */
public final class FileName implements ITypeConverter<Path> {
  private static final String REMEDY =
      " that this locale cannot decode; use the locale of that name, such as LC_ALL=C.UTF-8";

  @Override
  public Path convert(String text) {
    Path path = decoded(text);
    if (!path.isAbsolute() && !text.equals("-") && !knowsWorkingFolder()) {
      throw new TypeConversionException("the working folder's path has characters" + REMEDY);
    }
    if ((text.endsWith("/") || text.endsWith(File.separator)) && !Files.isDirectory(path)) {
      throw new TypeConversionException(
          "the name ends with a slash and is not a folder; name a file");
    }
    if (Descriptors.isClosed(Descriptors.named(path))) {
      throw new TypeConversionException(text + " is closed");
    }
    return path;
  }

  /** The JVM puts U+FFFD for bytes that it cannot decode, which names some other file. */
  private static Path decoded(String text) {
    try {
      if (wasDecoded(text)) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      if (text.chars().allMatch(c -> c < 0x80)) {
        throw new TypeConversionException("not a file name: " + e.getReason());
      }
    }
    throw new TypeConversionException("the name has characters" + REMEDY);
  }

  /** Whether an argument is what was typed. */
  public static boolean wasDecoded(String text) {
    if (text.indexOf('\ufffd') < 0) {
      return true;
    }
    try {
      // This throws if any argument is not valid UTF-8.
      return Files.readString(Path.of("/proc/self/cmdline")).contains(text);
    } catch (IOException e) {
      return false;
    }
  }

  /** Java resolves relative names against its decoded, and so perhaps wrong, working folder. */
  private static boolean knowsWorkingFolder() {
    Path real = Path.of("/proc/self/cwd");
    Path believed = Path.of("").toAbsolutePath();
    String name = System.getProperty("user.dir", "");
    try {
      return (name.indexOf('?') < 0 && name.indexOf('\ufffd') < 0)
          || (Files.exists(real) ? Files.isSameFile(real, believed) : Files.isDirectory(believed));
    } catch (IOException e) {
      return false;
    }
  }
}
