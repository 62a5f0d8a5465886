package dev.oca.bench;

import dev.oca.random.OcaRandom;
import dev.oca.tools.Allocation;
import java.util.random.RandomGenerator;
import java.util.random.RandomGenerator.JumpableGenerator;
import java.util.random.RandomGenerator.SplittableGenerator;

/** Work for OcaRandom, and the nearest that the JDK's generators offer. */
final class Simulations {
  private Simulations() {}

  static Work normals() {
    OcaRandom random = OcaRandom.seeded(1);
    return times -> {
      double sum = 0;
      for (int i = 0; i < times; i++) {
        sum += random.nextNormal();
      }
      return (long) sum;
    };
  }

  static Work gaussians(String name) {
    RandomGenerator random = RandomGenerator.of(name);
    return times -> {
      double sum = 0;
      for (int i = 0; i < times; i++) {
        sum += random.nextGaussian();
      }
      return (long) sum;
    };
  }

  static Work substreams() {
    OcaRandom root = OcaRandom.seeded(1);
    return times -> {
      long sum = 0;
      for (int i = 0; i < times; i++) {
        sum += root.substream(i).nextLong();
      }
      return sum;
    };
  }

  static Work splits(String name) {
    SplittableGenerator parent = SplittableGenerator.of(name);
    return times -> {
      long sum = 0;
      for (int i = 0; i < times; i++) {
        sum += parent.split().nextLong();
      }
      return sum;
    };
  }

  /** About 2^48 longs, there and back. */
  static Work skips() {
    OcaRandom random = OcaRandom.seeded(1);
    return times -> {
      long sum = 0;
      for (int i = 0; i < times; i++) {
        random.skip((i % 2 == 0 ? 0xf123_4567_89abL : 0) - random.position());
        sum += random.nextLong();
      }
      return sum;
    };
  }

  static Work jumps(String name) {
    JumpableGenerator random = JumpableGenerator.of(name);
    return times -> {
      long sum = 0;
      for (int i = 0; i < times; i++) {
        random.jump();
        sum += random.nextLong();
      }
      return sum;
    };
  }

  /** The live bytes of a substream that has been used for a while. */
  static long substreamBytes() {
    OcaRandom[] agents = new OcaRandom[20_000];
    OcaRandom root = OcaRandom.seeded(1);
    root.nextLong();
    long before = Allocation.live();
    for (int i = 0; i < agents.length; i++) {
      agents[i] = root.substream(i);
      agents[i].nextBytes(new byte[100_000]);
      for (int drawn = 0; drawn < 1000; drawn++) {
        agents[i].nextLong();
      }
    }
    long held = Allocation.live() - before;
    Turns.sink = agents[(int) (held & 1)].position();
    return held / agents.length;
  }
}
