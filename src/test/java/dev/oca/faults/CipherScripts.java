package dev.oca.faults;

import dev.oca.OcaProvider;
import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaGmac;
import dev.oca.reference.Reference;
import java.nio.ByteBuffer;
import java.security.Key;
import java.security.Provider;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;

/** A cipher may refuse, and then works again after {@code init}. */
final class CipherScripts {
  private static final Provider PROVIDER = new OcaProvider();
  static final byte[] KEY = Reference.ascending(0, 32);
  private static final Key SECRET = new SecretKeySpec(KEY, "OCA");
  static final byte[] NONCE = Reference.ascending(7, 24);
  private static final byte[] AAD = Reference.ascending(3, 20);

  /** Each object has used this nonce before the script, and uses it again to recover. */
  private static final byte[] EARLIER = Reference.ascending(9, 12);

  private static final byte[] NOTE = Reference.message(40);
  private static final byte[] NOTE_XORED = Reference.cipher(KEY, EARLIER, 0, NOTE);
  private static final byte[] NOTE_SEALED = Reference.aead(KEY, EARLIER, new byte[0], NOTE);

  private CipherScripts() {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Message(boolean encrypting, byte[] in, byte[] out) {
    static List<Message> bothWays(byte[] plain, byte[] sealed) {
      return List.of(new Message(true, plain, sealed), new Message(false, sealed, plain));
    }

    String label() {
      return encrypting ? " encrypting" : " decrypting";
    }
  }

  static void addTo(Map<String, Callable<Script>> scripts) {
    byte[] plain = Reference.message(14_000);
    byte[] xored = Reference.cipher(KEY, NONCE, 0, plain);
    byte[] sealed = Reference.aead(KEY, NONCE, AAD, plain);
    for (String name : List.of("OCA", "OCA-GMAC")) {
      for (Message message : Message.bothWays(plain, name.equals("OCA") ? xored : sealed)) {
        for (Ending ending : Ending.values()) {
          scripts.put(
              name + message.label() + " " + ending, () -> new Streaming(name, message, ending));
        }
      }
      byte[] wrapped =
          name.equals("OCA")
              ? Reference.cipher(KEY, NONCE, 0, KEY)
              : Reference.aead(KEY, NONCE, new byte[0], KEY);
      scripts.put(name + " keys", () -> new Wrapping(name, wrapped));
    }
    scripts.put(
        "OcaCipher",
        () ->
            new Seeking(
                plain,
                xored,
                cipher -> cipher.init(false, new ParametersWithIV(new KeyParameter(KEY), NONCE))));
    // The second is long enough that its tag is made in segments, both plain and fused.
    for (byte[] text : List.of(plain, Reference.message(330_000))) {
      for (Message message : Message.bothWays(text, Reference.aead(KEY, NONCE, AAD, text))) {
        scripts.put("OcaGmac " + text.length + message.label(), () -> new Direct(message));
      }
    }
  }

  private abstract static class ThroughProvider extends Script {
    final Cipher cipher;
    final boolean aead;

    ThroughProvider(String name, byte[] expected) throws Exception {
      super(expected);
      aead = !name.equals("OCA");
      cipher = Cipher.getInstance(name, PROVIDER);
      checkEnd();
    }

    @Override
    final void checkRefusal(Exception refusal) throws Exception {
      require(!(refusal instanceof AEADBadTagException), "it called a good tag bad");
      requireRefusal(cipher::doFinal);
      checkEnd();
    }

    @Override
    final void checkEnd() throws Exception {
      cipher.init(Cipher.DECRYPT_MODE, SECRET, new IvParameterSpec(EARLIER));
      require(
          Arrays.equals(NOTE, cipher.doFinal(aead ? NOTE_SEALED : NOTE_XORED)), "init is no cure");
    }
  }

  private enum Ending {
    NEW_ARRAY,
    ARRAY,
    BUFFER
  }

  private static final class Streaming extends ThroughProvider {
    private final ByteBuffer direct = ByteBuffer.allocateDirect(9000);
    private final ByteBuffer target = ByteBuffer.allocateDirect(out.length);
    private int count;

    Streaming(String name, Message message, Ending ending) throws Exception {
      super(name, message.out());
      byte[] in = message.in();
      direct.put(0, in, 4700, 9000);
      int mode = message.encrypting() ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
      // The steps before the last are the same for each ending.
      boolean all = ending == Ending.NEW_ARRAY;
      step(all ? "Cipher.init" : "", () -> cipher.init(mode, SECRET, new IvParameterSpec(NONCE)));
      if (aead) {
        step(all ? "Cipher.updateAAD" : "", () -> cipher.updateAAD(AAD, 0, 5));
        step(all ? "Cipher.updateAAD" : "", () -> cipher.updateAAD(ByteBuffer.wrap(AAD, 5, 15)));
      }
      String update = all ? "Cipher.update" : "";
      step(update, () -> returned = cipher.update(in, 0, 33));
      step(update, () -> at += cipher.update(in, 33, 4467, out, at));
      step(
          update,
          () -> {
            System.arraycopy(in, 4500, out, at, 100);
            at += cipher.update(out, at, 100, out, at);
          });
      step(
          update,
          () ->
              at +=
                  cipher.update(ByteBuffer.wrap(in, 4600, 100), ByteBuffer.wrap(out).position(at)));
      step(update, () -> count = cipher.update(direct.clear(), target.clear()));
      then(this::takeTarget);
      int rest = in.length - 13_700;
      step(
          "Cipher.doFinal",
          switch (ending) {
            case NEW_ARRAY -> () -> returned = cipher.doFinal(in, 13_700, rest);
            case ARRAY -> () -> at += cipher.doFinal(in, 13_700, rest, out, at);
            case BUFFER ->
                () -> count = cipher.doFinal(ByteBuffer.wrap(in, 13_700, rest), target.clear());
          });
      then(this::takeTarget);
    }

    private void takeTarget() {
      target.get(0, out, at, count);
      at += count;
      count = 0;
    }
  }

  private static final class Wrapping extends ThroughProvider {
    private Key unwrapped;

    Wrapping(String name, byte[] wrapped) throws Exception {
      super(name, Reference.concat(wrapped, KEY));
      then(() -> cipher.init(Cipher.WRAP_MODE, SECRET, new IvParameterSpec(NONCE)));
      step("Cipher.wrap", () -> returned = cipher.wrap(SECRET));
      then(() -> cipher.init(Cipher.UNWRAP_MODE, SECRET, cipher.getParameters()));
      step("Cipher.unwrap", () -> unwrapped = cipher.unwrap(wrapped, "OCA", Cipher.SECRET_KEY));
      then(() -> returned = unwrapped.getEncoded());
    }
  }

  static final class Seeking extends Script {
    private final OcaCipher cipher = new OcaCipher();

    Seeking(byte[] plain, byte[] xored, Consumer<OcaCipher> init) {
      super(
          Reference.concat(
              Arrays.copyOf(xored, 5001),
              Arrays.copyOfRange(xored, 9003, 9043),
              Arrays.copyOfRange(xored, 43, 83),
              Arrays.copyOf(xored, 40)));
      checkEnd();
      step("OcaCipher.init", () -> cipher.init(false, KEY, AAD));
      step("OcaCipher.init", () -> init.accept(cipher));
      step("OcaCipher.returnByte", () -> out[0] = cipher.returnByte(plain[0]));
      then(() -> at++);
      step("OcaCipher.processBytes", () -> at += cipher.processBytes(plain, 1, 4900, out, at));
      byte[] shifted = new byte[110];
      step(
          "OcaCipher.processBytes",
          () -> {
            System.arraycopy(plain, 4901, shifted, 0, 100);
            cipher.processBytes(shifted, 0, 100, shifted, 10);
          });
      then(() -> returned = Arrays.copyOfRange(shifted, 10, 110));
      step("OcaCipher.seekTo", () -> cipher.seekTo(9003));
      then(() -> at += cipher.processBytes(plain, 9003, 40, out, at));
      step("OcaCipher.skip", () -> cipher.skip(-9000));
      then(() -> at += cipher.processBytes(plain, 43, 40, out, at));
      step("OcaCipher.reset", cipher::reset);
      then(() -> at += cipher.processBytes(plain, 0, 40, out, at));
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      requireRefusal(() -> cipher.returnByte((byte) 0));
      checkEnd();
    }

    @Override
    void checkEnd() {
      byte[] note = NOTE_XORED.clone();
      cipher.init(false, KEY, EARLIER);
      cipher.processBytes(note, 0, note.length, note, 0);
      require(Arrays.equals(NOTE, note), "init is no cure");
    }
  }

  private static final class Direct extends Script {
    private final OcaGmac aead = new OcaGmac();

    Direct(Message message) throws Exception {
      super(message.out());
      checkEnd();
      byte[] in = message.in();
      int most = in.length - 100;
      boolean small = in.length < 20_000;
      // The first init may be repeated, which one that encrypts may not.
      step(small ? "OcaGmac.init" : "", () -> aead.init(false, KEY, NONCE));
      then(() -> aead.init(message.encrypting(), KEY, NONCE));
      step(small ? "OcaGmac.updateAad" : "", () -> aead.updateAad(AAD, 0, AAD.length));
      step("OcaGmac.update", () -> at += aead.update(in, 0, most, out, at));
      byte[] rest = Arrays.copyOfRange(in, most, in.length);
      step(
          "OcaGmac.doFinal",
          small
              ? () -> returned = aead.doFinal(rest)
              : () -> at += aead.doFinal(rest, 0, rest.length, out, at));
    }

    @Override
    void checkRefusal(Exception refusal) throws Exception {
      require(refusal instanceof IllegalStateException, "it called a good tag bad");
      requireRefusal(() -> aead.doFinal(new byte[16]));
      checkEnd();
    }

    @Override
    void checkEnd() throws Exception {
      aead.init(false, KEY, EARLIER);
      require(Arrays.equals(NOTE, aead.doFinal(NOTE_SEALED)), "init is no cure");
    }
  }
}
