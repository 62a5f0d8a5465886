package dev.oca.bench;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.aead.AeadConfig;
import com.google.crypto.tink.aead.PredefinedAeadParameters;
import dev.oca.crypto.OcaMessages;
import javax.crypto.spec.SecretKeySpec;

/** Sealing a field. Both sides draw a nonce of 24 bytes, and write the key's ID. */
final class Messages {
  private static final byte[] CONTEXT = new byte[16];

  private Messages() {}

  static Work ours(int length) throws Exception {
    OcaMessages messages = OcaMessages.withKey(new SecretKeySpec(new byte[32], "OCA"));
    byte[] plain = new byte[length];
    return warmed(
        times -> {
          long sum = 0;
          for (int i = 0; i < times; i++) {
            sum += messages.seal(plain, CONTEXT)[length];
          }
          return sum;
        });
  }

  static Work tinks(int length) throws Exception {
    AeadConfig.register();
    Aead aead =
        KeysetHandle.generateNew(PredefinedAeadParameters.XAES_256_GCM_192_BIT_NONCE)
            .getPrimitive(RegistryConfiguration.get(), Aead.class);
    byte[] plain = new byte[length];
    return warmed(
        times -> {
          long sum = 0;
          for (int i = 0; i < times; i++) {
            sum += aead.encrypt(plain, CONTEXT)[length];
          }
          return sum;
        });
  }

  private static Work warmed(Work work) throws Exception {
    Turns.sink = work.repeat(Work.WARMING_CALLS);
    return work;
  }
}
