package dev.oca.cli.console;

import com.google.gson.JsonElement;
import java.io.IOException;

/** Prints a JSON array an item to a line, so that a list of any length needs no memory. */
public final class JsonList {
  private final Io io;
  private final String opening;
  private boolean opened;

  /** Prints {@code before} with the first item, so that a failure before that prints nothing. */
  public JsonList(Io io, String before) {
    this.io = io;
    opening = before + "[";
  }

  public void add(JsonElement item) throws IOException {
    io.print((opened ? "," : opening) + "\n  " + item);
    opened = true;
  }

  public void end(String after) throws IOException {
    io.println((opened ? "" : opening) + "\n]" + after);
  }
}
