package dev.oca.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Sees what is synced to the disk, through the JDK's flight recorder. */
public final class Syncs {
  private Syncs() {}

  /** Returns what the work synced within a folder, in order. */
  public static List<Path> during(Path folder, Callable<?> work) throws Exception {
    Path events = Files.createTempFile("syncs", ".jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      work.call();
      recording.dump(events);
      return RecordingFile.readAllEvents(events).stream()
          .sorted(Comparator.comparing(RecordedEvent::getStartTime))
          .map(event -> Path.of(event.getString("path")).normalize())
          .filter(path -> path.startsWith(folder))
          .toList();
    } finally {
      Files.delete(events);
    }
  }
}
