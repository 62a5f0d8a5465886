package dev.oca.jca;

import dev.oca.crypto.OcaParameterSpec;
import dev.oca.engine.jdk.RawKey;
import dev.oca.engine.keystream.KeySchedule;
import dev.oca.engine.safety.Guard;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.InvalidParameterSpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Locale;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.CipherSpi;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.NoSuchPaddingException;
import javax.crypto.ShortBufferException;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** What both ciphers share on the way in: modes, keys, nonces and key wrapping. */
abstract class OcaCipherSpi extends CipherSpi {
  /**
   * Guards a call that makes several calls on the engine. The engine's own guard cannot see a
   * failure between them.
   */
  final Guard guard = new Guard();

  final Buffers buffers = new Buffers();

  private final Provider provider;
  private @Nullable OcaParameterSpec parameters;
  private boolean encrypting;

  OcaCipherSpi(Provider provider) {
    this.provider = provider;
  }

  /** Starts a message, or throws IllegalArgumentException for parameters that it cannot take. */
  abstract void start(byte[] key, OcaParameterSpec spec);

  final boolean encrypting() {
    return encrypting;
  }

  @Override
  protected final void engineSetMode(String mode) throws NoSuchAlgorithmException {
    if (!mode.equalsIgnoreCase("None")) {
      throw new NoSuchAlgorithmException("OCA is a stream cipher with the mode None, not " + mode);
    }
  }

  @Override
  protected final void engineSetPadding(String padding) throws NoSuchPaddingException {
    if (!padding.equalsIgnoreCase("NoPadding")) {
      throw new NoSuchPaddingException("OCA is a stream cipher with NoPadding, not " + padding);
    }
  }

  @Override
  protected final int engineGetBlockSize() {
    return 0;
  }

  @Override
  protected final byte @Nullable [] engineGetIV() {
    return parameters == null ? null : parameters.getNonce();
  }

  @Override
  protected final @Nullable AlgorithmParameters engineGetParameters() {
    if (parameters == null) {
      return null;
    }
    try {
      AlgorithmParameters result = AlgorithmParameters.getInstance("OCA", provider);
      result.init(parameters);
      return result;
    } catch (GeneralSecurityException e) {
      throw new ProviderException("the provider has lost its AlgorithmParameters", e);
    }
  }

  @Override
  protected final int engineGetKeySize(Key key) throws InvalidKeyException {
    Arrays.fill(rawBytes(key), (byte) 0);
    return 8 * RawKey.BYTES;
  }

  @Override
  protected final void engineInit(int mode, Key key, @Nullable SecureRandom random)
      throws InvalidKeyException {
    try {
      engineInit(mode, key, (AlgorithmParameterSpec) null, random);
    } catch (InvalidAlgorithmParameterException e) {
      throw new InvalidKeyException(e.getMessage(), e);
    }
  }

  @Override
  protected final void engineInit(
      int mode, Key key, @Nullable AlgorithmParameters given, @Nullable SecureRandom random)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    engineInit(mode, key, given == null ? null : specOf(given), random);
  }

  @Override
  protected final void engineInit(
      int mode, Key key, @Nullable AlgorithmParameterSpec given, @Nullable SecureRandom random)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    parameters = null;
    encrypting = mode == Cipher.ENCRYPT_MODE || mode == Cipher.WRAP_MODE;
    byte[] raw = rawBytes(key);
    try {
      if (given == null && !encrypting) {
        throw new InvalidAlgorithmParameterException(
            "decryption needs the nonce; pass what getParameters or getIV gave when encrypting");
      }
      OcaParameterSpec spec =
          given == null
              ? new OcaParameterSpec(new FreshBytes(random).draw(KeySchedule.NONCE_BYTES), 0)
              : convert(given);
      guard.begin();
      start(raw, spec);
      guard.end();
      parameters = spec;
    } catch (InvalidParameterSpecException | IllegalArgumentException e) {
      throw new InvalidAlgorithmParameterException(e.getMessage(), e);
    } finally {
      Arrays.fill(raw, (byte) 0);
    }
  }

  OcaParameterSpec convert(AlgorithmParameterSpec given) throws InvalidParameterSpecException {
    return OcaParametersSpi.convert(given);
  }

  private static AlgorithmParameterSpec specOf(AlgorithmParameters given)
      throws InvalidAlgorithmParameterException {
    Class<? extends AlgorithmParameterSpec> type =
        switch (given.getAlgorithm().toUpperCase(Locale.ROOT)) {
          case "OCA", "OCA-GMAC" -> OcaParameterSpec.class;
          case "GCM" -> GCMParameterSpec.class;
          default -> IvParameterSpec.class;
        };
    try {
      return given.getParameterSpec(type);
    } catch (InvalidParameterSpecException e) {
      throw new InvalidAlgorithmParameterException(
          "parameters of " + given.getAlgorithm() + " give no nonce", e);
    }
  }

  private static byte[] rawBytes(@Nullable Key key) throws InvalidKeyException {
    try {
      return RawKey.bytes(key);
    } catch (IllegalArgumentException e) {
      throw new InvalidKeyException(e.getMessage(), e);
    }
  }

  @Override
  protected final byte[] engineWrap(Key key) throws InvalidKeyException, IllegalBlockSizeException {
    byte[] encoded = key.getEncoded();
    if (encoded == null || encoded.length == 0) {
      throw new InvalidKeyException("the key has no encoding to wrap");
    }
    try {
      return engineDoFinal(encoded, 0, encoded.length);
    } catch (BadPaddingException e) {
      throw new ProviderException("encryption checks no tag", e);
    }
  }

  @Override
  protected final Key engineUnwrap(byte[] wrapped, String algorithm, int type)
      throws InvalidKeyException, NoSuchAlgorithmException {
    byte[] encoded = new byte[0];
    try {
      encoded = engineDoFinal(wrapped, 0, wrapped.length);
      return switch (type) {
        case Cipher.PUBLIC_KEY ->
            KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(encoded));
        case Cipher.PRIVATE_KEY ->
            KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
        default -> new SecretKeySpec(encoded, algorithm);
      };
    } catch (BadPaddingException
        | IllegalBlockSizeException
        | InvalidKeySpecException
        | IllegalArgumentException e) {
      throw new InvalidKeyException("cannot unwrap the key: " + e.getMessage(), e);
    } finally {
      Arrays.fill(encoded, (byte) 0);
    }
  }

  static void checkRoom(long needed, int room) throws ShortBufferException {
    if (room < needed) {
      throw new ShortBufferException(
          "the output needs " + needed + " bytes and has room for " + Math.max(room, 0));
    }
  }

  static int room(byte @Nullable [] out, int offset) {
    return out == null ? 0 : out.length - offset;
  }

  /** Cipher passes null for the input of {@code doFinal()}. */
  static byte[] orEmpty(byte @Nullable [] bytes) {
    return bytes == null ? new byte[0] : bytes;
  }
}
