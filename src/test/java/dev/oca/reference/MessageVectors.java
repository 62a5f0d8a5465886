package dev.oca.reference;

import static dev.oca.reference.Reference.ascending;
import static dev.oca.reference.Reference.flip;
import static dev.oca.reference.Reference.message;
import static dev.oca.reference.VectorWriter.KEY;
import static dev.oca.reference.VectorWriter.NONCE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The vectors of sealed messages. */
final class MessageVectors {
  private static final byte[] CONTEXT = "row 7".getBytes(UTF_8);
  private static final byte[] PLAIN = "42 euros".getBytes(UTF_8);
  private static final byte[] OTHER_KEY = ascending(0x80, 32);

  private final VectorSet set = new VectorSet("OCA-Message", "Sealed messages, version 1.");

  private MessageVectors() {}

  static VectorSet build() {
    MessageVectors vectors = new MessageVectors();
    vectors.addValid();
    vectors.addInvalid();
    return vectors.set;
  }

  private void addValid() {
    byte[] external =
        HexFormat.of()
            .parseHex(
                "01fe9f37326465666768696a6b6c6d6e6f707172737475767778797a7b"
                    + "c3a970c2611245e14d2116eb0e064c2bba66a98300a441c3");
    add("a short field", VectorSet.EXTERNAL, true, KEY, null, CONTEXT, PLAIN, external);
    for (int length : new int[] {0, 1, 16, 300}) {
      byte[] context = message(length / 2);
      byte[] sealed = Reference.sealedMessage(KEY, NONCE, context, message(length));
      String comment = context.length + " bytes of context and " + length + " of message";
      add(comment, "Normal", true, KEY, null, context, message(length), sealed);
    }
    byte[] sealed = Reference.sealedMessage(KEY, NONCE, CONTEXT, PLAIN);
    add("the old key fits", "Rotation", true, OTHER_KEY, KEY, CONTEXT, PLAIN, sealed);
    List<byte[]> twins = keysWithOneId();
    sealed = Reference.sealedMessage(twins.get(1), NONCE, CONTEXT, PLAIN);
    String comment = "both keys have the ID, and the old key fits";
    add(comment, "Rotation", true, twins.get(0), twins.get(1), CONTEXT, PLAIN, sealed);
    comment = "the key has the ID, and is another";
    add(comment, "WrongKey", false, twins.get(0), null, CONTEXT, PLAIN, sealed);
  }

  private void addInvalid() {
    byte[] sealed = Reference.sealedMessage(KEY, NONCE, CONTEXT, PLAIN);
    add("no key has the ID", "WrongKey", false, OTHER_KEY, null, CONTEXT, PLAIN, sealed);
    add("another context", "WrongContext", false, KEY, null, flip(CONTEXT, 0), PLAIN, sealed);
    add("no context", "WrongContext", false, KEY, null, new byte[0], PLAIN, sealed);
    changed("version 0", flip(sealed, 0));
    changed("version 3", flip(sealed, 1));
    changed("a bit of the ID is flipped", flip(sealed, 8));
    changed("a bit of the nonce is flipped", flip(sealed, 8 * 5));
    changed("a bit of the ciphertext is flipped", flip(sealed, 8 * 29));
    changed("a bit of the tag is flipped", flip(sealed, 8 * sealed.length - 1));
    changed("the last byte is missing", Arrays.copyOf(sealed, sealed.length - 1));
    changed("a byte is appended", Arrays.copyOf(sealed, sealed.length + 1));
    changed("44 bytes, one less than an empty message", Arrays.copyOf(sealed, 44));
    changed("no bytes at all", new byte[0]);
    changed(
        "the version and the ID are not in the associated data",
        Reference.concat(Arrays.copyOf(sealed, 29), Reference.aead(KEY, NONCE, CONTEXT, PLAIN)));
  }

  /** The first two keys that collide, among those that end in a counter. */
  private static List<byte[]> keysWithOneId() {
    Map<Integer, byte[]> seen = new HashMap<>();
    for (int counter = 0; ; counter++) {
      byte[] key = ByteBuffer.allocate(32).putInt(28, counter).array();
      byte[] twin = seen.put(ByteBuffer.wrap(Reference.keyId(key)).getInt(), key);
      if (twin != null) {
        return List.of(twin, key);
      }
    }
  }

  private void changed(String comment, byte[] sealed) {
    add(comment, "Modified", false, KEY, null, CONTEXT, PLAIN, sealed);
  }

  private void add(
      String comment,
      String flag,
      boolean valid,
      byte[] key,
      byte[] oldKey,
      byte[] context,
      byte[] msg,
      byte[] sealed) {
    set.add(
        comment, flag, valid, "key", key, "oldKey", oldKey, "context", context, "msg", msg,
        "sealed", sealed);
  }
}
