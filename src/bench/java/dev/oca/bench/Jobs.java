package dev.oca.bench;

import dev.oca.random.OcaRandom;
import java.util.random.RandomGenerator;

/** Three whole simulations: as the manual writes them, and one value at a time from a peer. */
final class Jobs {
  private static final int BLOCK = 1000;
  private static final int DAYS = 252;
  private static final int SAMPLE = 1000;
  private static final int AGENTS = 100_000;

  private static final double DRIFT = (0.05 - 0.2 * 0.2 / 2) / DAYS;
  private static final double VOLATILITY = 0.2 / Math.sqrt(DAYS);

  private Jobs() {}

  /** The job is "option", "bootstrap" or "agents". One operation is a block, or a step. */
  static Work ours(String job) {
    OcaRandom root = OcaRandom.seeded(1);
    double[] normals = new double[DAYS];
    int[] picks = new int[SAMPLE];
    double[] sample = root.copy().doubles(SAMPLE).toArray();
    double[] agents = new double[2 * AGENTS];
    double[] draws = new double[3 * AGENTS];
    return times -> {
      double sum = 0;
      for (int i = 0; i < times; i++) {
        OcaRandom random = root.substream(i);
        sum +=
            switch (job) {
              case "option" -> option(random, normals);
              case "bootstrap" -> bootstrap(random, sample, picks);
              default -> step(random, agents, draws);
            };
      }
      return (long) sum;
    };
  }

  static Work theirs(String job, String peer) {
    RandomGenerator random = RandomGenerator.of(peer);
    double[] sample = OcaRandom.seeded(1).doubles(SAMPLE).toArray();
    double[] agents = new double[2 * AGENTS];
    return times -> {
      double sum = 0;
      for (int i = 0; i < times; i++) {
        sum +=
            switch (job) {
              case "option" -> option(random);
              case "bootstrap" -> bootstrap(random, sample);
              default -> step(random, agents);
            };
      }
      return (long) sum;
    };
  }

  /** The payoffs of an Asian call option, on paths of a year's trading days. */
  private static double option(OcaRandom random, double[] normals) {
    double payoffs = 0;
    for (int path = 0; path < BLOCK; path++) {
      random.fillNormals(normals);
      double price = 100;
      double total = 0;
      for (double normal : normals) {
        price *= Math.exp(DRIFT + VOLATILITY * normal);
        total += price;
      }
      payoffs += Math.max(total / DAYS - 100, 0);
    }
    return payoffs;
  }

  private static double option(RandomGenerator random) {
    double payoffs = 0;
    for (int path = 0; path < BLOCK; path++) {
      double price = 100;
      double total = 0;
      for (int day = 0; day < DAYS; day++) {
        price *= Math.exp(DRIFT + VOLATILITY * random.nextGaussian());
        total += price;
      }
      payoffs += Math.max(total / DAYS - 100, 0);
    }
    return payoffs;
  }

  /** The squares of the sums of resamples. */
  private static double bootstrap(OcaRandom random, double[] sample, int[] picks) {
    double squares = 0;
    for (int resample = 0; resample < BLOCK; resample++) {
      random.fill(picks, 0, sample.length);
      double sum = 0;
      for (int pick : picks) {
        sum += sample[pick];
      }
      squares += sum * sum;
    }
    return squares;
  }

  private static double bootstrap(RandomGenerator random, double[] sample) {
    double squares = 0;
    for (int resample = 0; resample < BLOCK; resample++) {
      double sum = 0;
      for (int i = 0; i < sample.length; i++) {
        sum += sample[random.nextInt(sample.length)];
      }
      squares += sum * sum;
    }
    return squares;
  }

  /** Each agent moves in the plane, in a drawn direction and at a drawn speed. */
  private static double step(OcaRandom random, double[] agents, double[] draws) {
    random.fill(draws);
    for (int i = 0; i < AGENTS; i++) {
      move(agents, i, draws[3 * i], draws[3 * i + 1], draws[3 * i + 2]);
    }
    return agents[0];
  }

  private static double step(RandomGenerator random, double[] agents) {
    for (int i = 0; i < AGENTS; i++) {
      move(agents, i, random.nextDouble(), random.nextDouble(), random.nextDouble());
    }
    return agents[0];
  }

  private static void move(double[] agents, int i, double x, double y, double speed) {
    agents[2 * i] += (x - 0.5) * speed;
    agents[2 * i + 1] += (y - 0.5) * speed;
  }
}
