package dev.oca.engine.keystream;

import static dev.oca.engine.keystream.Orbit.BLOCK_BYTES;

import dev.oca.algebra.Polynomial;
import dev.oca.automata.LinearPair;
import dev.oca.catalogue.Catalogue;
import dev.oca.engine.stepper.BinaryStepper;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns the catalogue's entries into pairs that drive a keystream. The default pair needs none of
 * this.
 */
final class CataloguePairs {
  /**
   * The pairs that have been looked up, by name. Not made by a static initialiser, which could fail
   * for good. A race only repeats a look-up.
   */
  private static volatile @Nullable Map<String, DrivingPair> known;

  private CataloguePairs() {}

  static DrivingPair named(String name) {
    CatalogueSelfTest.shared().require();
    Map<String, DrivingPair> pairs = known;
    if (pairs == null) {
      pairs = new ConcurrentHashMap<>();
      known = pairs;
    }
    DrivingPair pair = pairs.get(name.toLowerCase(Locale.ROOT));
    if (pair == null) {
      pair = lookUp(name);
      pairs.put(pair.name(), pair);
    }
    return pair;
  }

  /** With no self-test and no cache. */
  static DrivingPair lookUp(String name) {
    Catalogue.Entry entry = Catalogue.byName(name).orElse(null);
    if (entry == null) {
      throw new IllegalArgumentException(
          // It may come from encoded parameters, and so hold anything.
          (name.matches("[\\w-]{1,20}") ? "'" + name + "'" : "the pair")
              + " is not a name in the catalogue; names are like d33-1 and oca128");
    }
    LinearPair pair = entry.pair();
    if (pair.cells() > Byte.SIZE * BLOCK_BYTES) {
      throw new IllegalArgumentException(
          "a state of "
              + entry.name()
              + " has "
              + pair.cells()
              + " bits and an AES block has 128; choose a diameter up to 65");
    }
    Polynomial f = pair.f().polynomial().orElseThrow();
    Polynomial g = pair.g().polynomial().orElseThrow();
    byte[] rules = new byte[2 * BLOCK_BYTES];
    for (int k = 0; k < pair.diameter(); k++) {
      rules[k / Byte.SIZE] |= (byte) (f.coefficient(k) << (k % Byte.SIZE));
      rules[BLOCK_BYTES + k / Byte.SIZE] |= (byte) (g.coefficient(k) << (k % Byte.SIZE));
    }
    return new DrivingPair(entry.name(), rules, new BinaryStepper(f, g));
  }
}
