// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/worker_client.hpp"

#include "analytic/errors.hpp"

namespace trunnion {
namespace {

std::string worker_path() {
  const auto path = find_helper("trunnion-worker");
  if (!path)
    throw Failure("the program trunnion-worker is missing; build or install Trunnion again");
  return *path;
}

}  // namespace

// OpenBLAS would start threads that spin while the libraries load; the solver starts them when they
// pay. OpenMP's threads spin too, by default for so long that two busy programs stall each other.
Worker::Worker() : _child({worker_path()}, {"OPENBLAS_NUM_THREADS=1", "GOMP_SPINCOUNT=20000"}) {}

Reply Worker::next_reply() {
  if (const auto line = _child.receive()) return decoded_reply(*line);
  return {.error = "the worker that runs Open CASCADE and Gmsh " + _child.obituary()};
}

Outcome Worker::run(const Job& job, const std::function<void(const std::string&)>& on_news) {
  start(job);
  while (true) {
    const Reply reply = next_reply();
    if (reply.outcome) return *reply.outcome;
    if (reply.bad_input) throw InputError(reply.error);
    if (!reply.error.empty()) throw Failure(reply.error);
    if (on_news) on_news(reply.news);
  }
}

Result assess(const Design& design, const Outcome& outcome) {
  Result result = assess(design, outcome.findings);
  result.warnings.insert(result.warnings.end(), outcome.warnings.begin(), outcome.warnings.end());
  return result;
}

}  // namespace trunnion
