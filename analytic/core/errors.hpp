// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <stdexcept>

namespace trunnion {

/// The user's input is wrong (exit status 2). One line for each fault: key, value, what is allowed.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The input is fine but the job could not be finished (exit status 3).
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace trunnion
