package dev.oca.support.notation;

import java.util.function.IntBinaryOperator;

/** The arithmetic of a formula's coefficients: a field whose elements are 0 to size - 1. */
public record Scalars(int size, IntBinaryOperator add, IntBinaryOperator multiply) {
  /** The multiples of 1 come first among the elements, and this is the last of them. */
  int minusOne() {
    int element = 1;
    while (add.applyAsInt(element, 1) != 0) {
      element++;
    }
    return element;
  }
}
