// Runs one test of TestU01's BigCrush on the 32-bit words of stdin, and prints its p-values.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <bbattery.h>
#include <swrite.h>
#include <unif01.h>

enum { TESTS = 106, BUFFER_WORDS = 1 << 14 };

static unsigned int next_word(void) {
  static uint32_t words[BUFFER_WORDS];
  static size_t used = BUFFER_WORDS;
  if (used == BUFFER_WORDS) {
    if (fread(words, sizeof words, 1, stdin) != 1) {
      fputs("bigcrush: the input ended before the test did\n", stderr);
      exit(1);
    }
    used = 0;
  }
  return words[used++];
}

int main(int argc, char **argv) {
  int test = argc == 2 ? atoi(argv[1]) : 0;
  if (test < 1 || test > TESTS) {
    fputs("usage: bigcrush TEST, from 1 to 106\n", stderr);
    return 2;
  }
  int repeats[TESTS + 1] = {0};
  repeats[test] = 1;
  swrite_Basic = FALSE;
  bbattery_RepeatBigCrush(unif01_CreateExternGenBits("stdin", next_word), repeats);
  for (int i = 0; i < bbattery_NTests; i++) {
    double p = bbattery_pVal[i];
    // TestU01 gives -1 for a statistic that it has not computed.
    if (p >= 0) {
      const char *verdict = p < 0.001 || p > 0.999 ? "SUSPECT" : "passed";
      printf("test %d, %s: p = %.10g, %s\n", test, bbattery_TestNames[i], p, verdict);
    }
  }
  return 0;
}
