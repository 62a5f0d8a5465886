package dev.oca.notation;

import java.util.function.IntBinaryOperator;

/** The arithmetic of a formula's coefficients: a field whose elements are 0 to size - 1. */
public record Scalars(int size, int minusOne, IntBinaryOperator add, IntBinaryOperator multiply) {}
