// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/linear/dense.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <cblas.h>

namespace trunnion {
namespace {

using ByRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::MatrixXd to_eigen(const Matrix& a) { return ByRows::Map(a.data.data(), a.rows, a.columns); }

Matrix from_eigen(const Eigen::MatrixXd& a) {
  Matrix copy(a.rows(), a.cols());
  ByRows::Map(copy.data.data(), a.rows(), a.cols()) = a;
  return copy;
}

}  // namespace

// Products go to OpenBLAS, which picks its vector instructions at run time.
Matrix gram(const Matrix& a) { return transposed_product(a, a); }

Matrix transposed_product(const Matrix& a, const Matrix& b) {
  Matrix product(a.columns, b.columns);
  cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, a.columns, b.columns, a.rows, 1,
              a.data.data(), a.columns, b.data.data(), b.columns, 0, product.data.data(),
              b.columns);
  return product;
}

Matrix solve_symmetric(const Matrix& a, const Matrix& b) {
  return from_eigen(to_eigen(a).ldlt().solve(to_eigen(b)));
}

Spectrum symmetric_eigen(const Matrix& a) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(to_eigen(a));
  const Eigen::VectorXd& values = solver.eigenvalues();
  return {{values.data(), values.data() + values.size()}, from_eigen(solver.eigenvectors())};
}

}  // namespace trunnion
