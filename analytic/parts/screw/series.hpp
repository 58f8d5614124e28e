// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/parts/screw/thread.hpp"

// The standard sizes of thread.
namespace trunnion::screw {

enum class ThreadSeries { coarse, fine, unc, unf, square, trapezoidal, acme, buttress };

/// The sizes of first choice, from the weakest up.
std::vector<Thread> preferred_threads(ThreadSeries series);
/// Those, and then the sizes of second choice.
std::vector<Thread> threads_of(ThreadSeries series);
/// Of every series.
std::vector<Thread> standard_threads();

bool same_size(const Thread& one, const Thread& other);
/// A Stub Acme has the sizes of an Acme.
bool is_standard(Thread thread);
bool is_in(const std::vector<Thread>& threads, const Thread& thread);

/// The diameter of a unified size such as #10.
inline double numbered_size(double number) { return 25.4 * (0.06 + 0.013 * number); }

}  // namespace trunnion::screw
