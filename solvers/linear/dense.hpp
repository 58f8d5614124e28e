// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <cstddef>
#include <vector>

// The little dense algebra that the solvers need. It keeps Eigen, which is slow to compile, in one
// file.
namespace trunnion {

/// Stored by rows.
struct Matrix {
  int rows = 0;
  int columns = 0;
  std::vector<double> data;

  Matrix() = default;
  Matrix(int row_count, int column_count)
      : rows(row_count), columns(column_count), data(static_cast<size_t>(rows) * columns) {}
  double& operator()(int i, int j) { return data[i * columns + j]; }
  const double& operator()(int i, int j) const { return data[i * columns + j]; }
};

/// AᵀA.
Matrix gram(const Matrix& a);

/// AᵀB.
Matrix transposed_product(const Matrix& a, const Matrix& b);

/// X with A X = B, for a symmetric A that is positive definite or nearly so.
Matrix solve_symmetric(const Matrix& a, const Matrix& b);

struct Spectrum {
  std::vector<double> values;  ///< ascending
  Matrix vectors;              ///< one in each column
};
Spectrum symmetric_eigen(const Matrix& a);

}  // namespace trunnion
