package dev.oca.cli.console;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.oca.support.io.Text;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** A JSON object from a user's file. Each getter names the field that is missing or wrong. */
public final class Json {
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private final JsonObject object;

  private Json(JsonObject object) {
    this.object = object;
  }

  public static Json parse(byte[] bytes) throws IOException {
    JsonReader reader =
        new JsonReader(new StringReader(Text.decode(bytes).replaceFirst("\\x1a\\s*$", "")));
    reader.setStrictness(Strictness.STRICT);
    JsonElement root;
    try {
      root = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("text follows the value");
      }
    } catch (JsonParseException | IOException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new IOException("not valid JSON" + (place.find() ? " at " + place.group() : ""), e);
    }
    if (!root.isJsonObject()) {
      throw new IOException("not a JSON object");
    }
    return new Json(root.getAsJsonObject());
  }

  public static String format(JsonElement value) {
    return new GsonBuilder()
        .serializeNulls()
        .disableHtmlEscaping()
        .setPrettyPrinting()
        .create()
        .toJson(value);
  }

  public static JsonObject counts(Map<?, ? extends Number> counts) {
    JsonObject object = new JsonObject();
    counts.forEach((key, count) -> object.addProperty(key.toString(), count));
    return object;
  }

  public void requireVersion(int version) throws IOException {
    long found = number("formatVersion", Long.MAX_VALUE);
    if (found != version) {
      throw new IOException(
          "the file has formatVersion " + found + " and this release reads " + version);
    }
  }

  public boolean has(String name) {
    return object.has(name);
  }

  public Set<String> names() {
    return object.keySet();
  }

  public String text(String name) throws IOException {
    if (object.get(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(name, "a string");
  }

  public boolean flag(String name) throws IOException {
    if (object.get(name) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw wrong(name, "true or false");
  }

  public long number(String name, long max) throws IOException {
    if (object.get(name) instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsString().matches("\\d{1,18}(\\.0+)?")
        && value.getAsLong() <= max) {
      return value.getAsBigDecimal().longValue();
    }
    throw wrong(name, max == Long.MAX_VALUE ? "a whole number" : "a whole number from 0 to " + max);
  }

  public int integer(String name, int max) throws IOException {
    return (int) number(name, max);
  }

  public byte[] hex(String name) throws IOException {
    try {
      return HexFormat.of().parseHex(text(name).strip());
    } catch (IllegalArgumentException e) {
      throw wrong(name, "pairs of hex digits");
    }
  }

  public BigInteger bigInteger(String name) throws IOException {
    try {
      return new WholeNumber().convert(text(name));
    } catch (TypeConversionException e) {
      throw wrong(name, "a decimal or 0x number in a string, of at most 2,000 digits");
    }
  }

  public Json object(String name) throws IOException {
    if (object.get(name) instanceof JsonObject value) {
      return new Json(value);
    }
    throw wrong(name, "an object");
  }

  public List<Json> objects(String name) throws IOException {
    if (object.get(name) instanceof JsonArray array
        && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
      return array.asList().stream().map(item -> new Json(item.getAsJsonObject())).toList();
    }
    throw wrong(name, "a list of objects");
  }

  private IOException wrong(String name, String kind) {
    return new IOException(
        "the field \"" + name + "\" " + (has(name) ? "must be " + kind : "is missing"));
  }
}
