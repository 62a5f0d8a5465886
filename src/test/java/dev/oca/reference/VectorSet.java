package dev.oca.reference;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** One vector file under construction. */
final class VectorSet {
  static final String EXTERNAL = "External";

  private final String algorithm;
  private final String header;
  private final JsonArray tests = new JsonArray();

  VectorSet(String algorithm, String header) {
    this.algorithm = algorithm;
    this.header = header;
  }

  /** Adds a case. {@code fields} alternates names and values; byte arrays become hex. */
  void add(String comment, String flag, boolean valid, Object... fields) {
    JsonObject test = object("tcId", tests.size() + 1, "comment", comment, "flags", List.of(flag));
    object(fields).asMap().forEach(test::add);
    test.addProperty("result", valid ? "valid" : "invalid");
    tests.add(test);
  }

  static JsonObject object(Object... fields) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < fields.length; i += 2) {
      Object value =
          fields[i + 1] instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : fields[i + 1];
      if (value != null) {
        object.add((String) fields[i], new Gson().toJsonTree(value));
      }
    }
    return object;
  }

  String text() {
    JsonObject file =
        object(
            "algorithm",
            algorithm,
            "formatVersion",
            1,
            "numberOfTests",
            tests.size(),
            "header",
            List.of(header),
            "testGroups",
            List.of(object("tests", tests)));
    String json = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(file);
    // In ASCII, so that no editor can normalise a passphrase.
    return json.chars()
            .mapToObj(c -> c < 128 ? Character.toString(c) : String.format("\\u%04x", c))
            .collect(Collectors.joining())
        + "\n";
  }
}
