package dev.oca.engine.keystream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oca.automata.LinearPair;
import dev.oca.catalogue.Catalogue;
import dev.oca.reference.Reference;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** The tuned step, recurrence and jump, against the catalogue's pair in the general code. */
class OrbitWindowTest {
  private static final LinearPair PAIR = Catalogue.byName("oca128").orElseThrow().pair();

  @Property(seed = "1", tries = 8)
  void advancingIsStepping(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger state = new BigInteger(128, random).setBit(0);
    OrbitWindow window = new OrbitWindow();
    window.start(Reference.bytes(state), 0);
    for (int done = 0; done < 120_000; ) {
      int count = window.advance(16 + 16 * random.nextInt(1 << random.nextInt(13)));
      for (int back = count - 16; back >= 0; back -= 16) {
        state = PAIR.step(state);
        assertEquals(state, Reference.state(window.bytes(), window.current() - back));
      }
      done += count;
    }
  }

  @Property(seed = "3", tries = 20)
  void shortMovesBackAgreeWithThePairInEveryLap(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger state = new BigInteger(128, random).setBit(0);
    OrbitWindow window = new OrbitWindow();
    window.start(Reference.bytes(state), 0);
    for (int i = 0; i < 100; i++) {
      int steps = -random.nextInt(140);
      if (random.nextInt(3) == 0) {
        steps = window.advance(16 + 16 * random.nextInt(600)) / 16;
      } else {
        window.jump(steps);
      }
      state = PAIR.jump(state, BigInteger.valueOf(steps));
      assertEquals(state, Reference.state(window.bytes(), window.current()));
    }
  }

  @Property(seed = "2", tries = 300)
  void jumpsAgreeWithThePairsAlgebra(
      @ForAll long seed, @ForAll @LongRange(min = -(1L << 48), max = 1L << 48) long steps) {
    BigInteger state = new BigInteger(128, new Random(seed)).setBit(0);
    OrbitWindow window = new OrbitWindow();
    window.start(Reference.bytes(state), 0);
    window.jump(steps);
    assertEquals(
        PAIR.jump(state, BigInteger.valueOf(steps)),
        Reference.state(window.bytes(), window.current()));
  }
}
