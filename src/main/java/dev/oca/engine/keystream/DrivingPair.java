package dev.oca.engine.keystream;

import static dev.oca.engine.keystream.Orbit.BLOCK_BYTES;

import dev.oca.engine.stepper.BinaryStepper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue pair as a keystream uses it: its orbit, its length, and its part in the derivation.
 */
public final class DrivingPair {
  public static final String DEFAULT_NAME = "oca128";

  /** The most bytes that one key and nonce give, on any pair. */
  public static final long MAX_BYTES = 1L << 52;

  /** Not made by a static initialiser, which could fail for good. A race only makes two. */
  private static @Nullable DrivingPair standard;

  private final String name;
  private final byte[] rules;
  private final long limitBytes;

  /** Null for {@code oca128}, which has tuned code of its own and needs no catalogue. */
  private final @Nullable BinaryStepper stepper;

  DrivingPair(String name, byte[] rules, @Nullable BinaryStepper stepper) {
    this.name = name;
    this.rules = rules;
    this.stepper = stepper;
    this.limitBytes = stepper == null ? MAX_BYTES : limitBytes(stepper.cells());
  }

  /** Returns {@code oca128}. */
  public static DrivingPair standard() {
    DrivingPair pair = standard;
    if (pair == null) {
      pair = new DrivingPair(DEFAULT_NAME, new byte[0], null);
      standard = pair;
    }
    return pair;
  }

  /**
   * Looks up a name, in either case.
   *
   * @throws IllegalArgumentException if the catalogue has no such pair, or it does not fit a block
   */
  public static DrivingPair named(String name) {
    return name.equalsIgnoreCase(DEFAULT_NAME) ? standard() : CataloguePairs.named(name);
  }

  /** The AES inputs are distinct for exactly one period. */
  private static long limitBytes(int cells) {
    return cells > 48 ? MAX_BYTES : BLOCK_BYTES * ((1L << cells) - 1);
  }

  public String name() {
    return name;
  }

  public boolean isStandard() {
    return stepper == null;
  }

  /** The length of the keystream. */
  public long limitBytes() {
    return limitBytes;
  }

  Orbit newOrbit() {
    return stepper == null ? new OrbitWindow() : new PairOrbit(stepper);
  }

  String label() {
    return isStandard() ? "OCA/1 keystream" : "OCA/1 pair";
  }

  /** What follows the label in HKDF's {@code info}. */
  byte[] detail(byte[] nonce) {
    byte[] detail = Arrays.copyOf(rules, rules.length + nonce.length);
    System.arraycopy(nonce, 0, detail, rules.length, nonce.length);
    return detail;
  }

  /** Refuses a position outside the keystream. The limit itself is its end. */
  public void checkPosition(long position) {
    if (position < 0 || position > limitBytes) {
      throw new IllegalArgumentException(
          "position " + position + " is outside the keystream, 0 to " + limit() + remedy(position));
    }
  }

  /** Refuses a length that would run past the limit. */
  public void checkRemaining(long position, long length) {
    if (length > limitBytes - position) {
      String remedy = remedy(length > MAX_BYTES ? length : position + length);
      throw new IllegalStateException(
          length
              + " bytes at position "
              + position
              + " pass the keystream's limit of "
              + limit()
              + (remedy.isEmpty() ? "; use a new nonce" : remedy));
    }
  }

  private String limit() {
    return limitBytes == MAX_BYTES ? "2^52 bytes" : limitBytes + " bytes, the period of " + name;
  }

  /**
   * Names the first pair of the smallest diameter whose keystream reaches this far, if any does.
   */
  private static String remedy(long end) {
    if (end < 0 || end > MAX_BYTES) {
      return "";
    }
    int diameter = 3;
    while (limitBytes(2 * (diameter - 1)) < end) {
      diameter++;
    }
    return "; the pair d" + diameter + "-1 is long enough";
  }
}
