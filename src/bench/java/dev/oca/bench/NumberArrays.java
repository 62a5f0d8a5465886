package dev.oca.bench;

import dev.oca.random.OcaRandom;
import dev.oca.random.OcaSecureRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Whole arrays of numbers, from OCA's {@code fill} or from a loop over a generator. */
final class NumberArrays {
  static final int LENGTH = 65_536;

  private NumberArrays() {}

  /** The kind is "longs", "doubles", "normals", "ints", "bytes", "secure" or "stream". */
  static Work ours(String kind, int length) {
    OcaRandom random = OcaRandom.seeded(1);
    long[] longs = new long[length];
    return switch (kind) {
      case "longs" ->
          times -> {
            for (int i = 0; i < times; i++) {
              random.fill(longs);
            }
            return longs[0];
          };
      case "doubles" -> {
        double[] doubles = new double[length];
        yield times -> {
          for (int i = 0; i < times; i++) {
            random.fill(doubles);
          }
          return (long) doubles[0];
        };
      }
      case "normals" -> {
        double[] doubles = new double[length];
        yield times -> {
          for (int i = 0; i < times; i++) {
            random.fillNormals(doubles);
          }
          return (long) doubles[0];
        };
      }
      case "ints" -> {
        int[] ints = new int[length];
        yield times -> {
          for (int i = 0; i < times; i++) {
            random.fill(ints, 0, 1000);
          }
          return ints[0];
        };
      }
      case "bytes" -> {
        byte[] bytes = new byte[Long.BYTES * length];
        yield times -> {
          for (int i = 0; i < times; i++) {
            random.nextBytes(bytes);
          }
          return bytes[0];
        };
      }
      case "secure" -> {
        OcaSecureRandom secure = new OcaSecureRandom();
        yield times -> {
          for (int i = 0; i < times; i++) {
            secure.fill(longs);
          }
          return longs[0];
        };
      }
      default ->
          times -> {
            double sum = 0;
            for (int i = 0; i < times; i++) {
              sum += random.doubles(length).toArray()[0];
            }
            return (long) sum;
          };
    };
  }

  /** The same work, one number at a time. A peer makes longs in place of bytes. */
  static Work theirs(String kind, String name, int length) {
    RandomGenerator random =
        switch (name) {
          case "OcaRandom" -> OcaRandom.seeded(1);
          case "OcaSecureRandom" -> new OcaSecureRandom();
          case "Ziggurat" -> RandomGenerator.of("L64X128MixRandom");
          default -> RandomGenerator.of(name);
        };
    long[] longs = new long[length];
    double[] doubles = new double[length];
    return switch (kind) {
      case "doubles" ->
          times -> {
            for (int i = 0; i < times; i++) {
              loop(random, doubles);
            }
            return (long) doubles[0];
          };
      case "normals" -> {
        DoubleSupplier normals =
            switch (name) {
              case "Ziggurat" -> ZigguratSampler.NormalizedGaussian.of(random::nextLong)::sample;
              case "OcaRandom" -> ((OcaRandom) random)::nextNormal;
              default -> random::nextGaussian;
            };
        yield times -> {
          for (int i = 0; i < times; i++) {
            loop(normals, doubles);
          }
          return (long) doubles[0];
        };
      }
      case "ints" -> {
        int[] ints = new int[length];
        yield times -> {
          for (int i = 0; i < times; i++) {
            loop(random, ints);
          }
          return ints[0];
        };
      }
      case "stream" ->
          times -> {
            double sum = 0;
            for (int i = 0; i < times; i++) {
              sum += random.doubles(length).toArray()[0];
            }
            return (long) sum;
          };
      default ->
          times -> {
            for (int i = 0; i < times; i++) {
              loop(random, longs);
            }
            return longs[0];
          };
    };
  }

  /** History for the streams: other kinds of value, and other ends of a pipeline. */
  static Work otherStreams(RandomGenerator random) {
    return times -> {
      double sum = 0;
      for (int i = 0; i < times; i++) {
        sum += random.ints(100, 0, 6).sum() + random.longs(100, 0, 6).max().orElseThrow();
        sum += random.doubles(100).sum() + random.doubles(100, 1, 2).filter(x -> x > 1.5).count();
      }
      return (long) sum;
    };
  }

  private static void loop(RandomGenerator random, long[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = random.nextLong();
    }
  }

  private static void loop(RandomGenerator random, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = random.nextDouble();
    }
  }

  private static void loop(RandomGenerator random, int[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = random.nextInt(1000);
    }
  }

  private static void loop(DoubleSupplier values, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = values.getAsDouble();
    }
  }
}
