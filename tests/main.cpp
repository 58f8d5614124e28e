// SPDX-License-Identifier: GPL-2.0-or-later
#include <gtest/gtest.h>

#include "solvers/linear/sparse.hpp"

int main(int count, char** arguments) {
  testing::InitGoogleTest(&count, arguments);
  trunnion::use_threads(2);
  return RUN_ALL_TESTS();
}
