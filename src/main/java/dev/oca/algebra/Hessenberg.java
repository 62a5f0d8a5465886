package dev.oca.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A characteristic polynomial in cubic time, by way of a similar upper Hessenberg matrix. */
final class Hessenberg {
  private final FiniteField field;
  private final int[][] rows;

  Hessenberg(FiniteField field, int[][] matrix) {
    this.field = field;
    rows = new int[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      if (matrix[i].length != rows.length) {
        throw new IllegalArgumentException(
            "row "
                + i
                + " has "
                + matrix[i].length
                + " entries in a matrix of "
                + rows.length
                + " rows");
      }
      field.checkElements(matrix[i]);
      rows[i] = matrix[i].clone();
    }
    for (int column = 0; column + 2 < rows.length; column++) {
      clearBelowSubdiagonal(column);
    }
  }

  private void clearBelowSubdiagonal(int column) {
    int pivot = column + 1;
    for (int i = pivot + 1; i < rows.length; i++) {
      if (rows[i][column] != 0 && rows[pivot][column] == 0) {
        exchange(i, pivot);
      } else if (rows[i][column] != 0) {
        int ratio = field.multiply(rows[i][column], field.inverse(rows[pivot][column]));
        field.addMultiple(rows[i], 0, field.negate(ratio), rows[pivot]);
        for (int[] row : rows) {
          row[pivot] = field.add(row[pivot], field.multiply(ratio, row[i]));
        }
      }
    }
  }

  private void exchange(int i, int j) {
    Collections.swap(Arrays.asList(rows), i, j);
    for (int[] row : rows) {
      int entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
  }

  /** Expands each leading minor along its last column. */
  Polynomial characteristicPolynomial() {
    List<Polynomial> minors = new ArrayList<>(List.of(Polynomial.of(field, 1)));
    for (int m = 0; m < rows.length; m++) {
      Polynomial minor = minors.get(m).shift(1);
      int chain = field.negate(1);
      for (int i = m; i >= 0 && chain != 0; i--) {
        minor = minor.addMultiple(field.multiply(chain, rows[i][m]), minors.get(i));
        chain = i == 0 ? 0 : field.multiply(chain, rows[i][i - 1]);
      }
      minors.add(minor);
    }
    return minors.get(rows.length);
  }
}
