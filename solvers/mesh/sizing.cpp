// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/mesh/sizing.hpp"

#include <algorithm>

namespace trunnion {

SizeField::SizeField(Sizing sizing) : _sizing(std::move(sizing)) {
  if (_sizing.seeds.empty()) return;
  _boxes.resize(1);
  split(0, 0, static_cast<int>(_sizing.seeds.size()));
}

void SizeField::split(int index, int begin, int end) {
  const auto seeds = _sizing.seeds.begin();
  Box box{seeds[begin].at, seeds[begin].at, seeds[begin].size, begin, end};
  for (int i = begin; i < end; ++i) {
    box.least = std::min(box.least, seeds[i].size);
    for (int axis = 0; axis < 3; ++axis) {
      box.low[axis] = std::min(box.low[axis], seeds[i].at[axis]);
      box.high[axis] = std::max(box.high[axis], seeds[i].at[axis]);
    }
  }
  if (end - begin > 8) {
    const Vec3 sides = box.high - box.low;
    const auto axis = std::max_element(sides.begin(), sides.end()) - sides.begin();
    const int middle = (begin + end) / 2;
    std::nth_element(seeds + begin, seeds + middle, seeds + end,
                     [axis](const Seed& a, const Seed& b) { return a.at[axis] < b.at[axis]; });
    box.children = static_cast<int>(_boxes.size());
    _boxes.resize(_boxes.size() + 2);
    split(box.children, begin, middle);
    split(box.children + 1, middle, end);
  }
  _boxes[index] = box;
}

// Seeds are up to one size apart, so each holds its size for half that.
double SizeField::size_at(double seed_size, double distance) const {
  return seed_size + _sizing.growth * std::max(0.0, distance - seed_size / 2);
}

// No seed in the box asks for less than this.
double SizeField::bound(int index, Vec3 point) const {
  const Box& box = _boxes[index];
  Vec3 gap;
  for (int axis = 0; axis < 3; ++axis) {
    gap[axis] = point[axis] - std::clamp(point[axis], box.low[axis], box.high[axis]);
  }
  return size_at(box.least, norm(gap));
}

void SizeField::search(int index, Vec3 point, double& size) const {
  const Box& box = _boxes[index];
  if (box.children == 0) {
    for (int i = box.begin; i < box.end; ++i) {
      const Seed& seed = _sizing.seeds[i];
      size = std::min(size, size_at(seed.size, norm(point - seed.at)));
    }
    return;
  }
  std::pair near{bound(box.children, point), box.children};
  std::pair far{bound(box.children + 1, point), box.children + 1};
  if (far < near) std::swap(near, far);
  // A size that is 1 % too large is as good, and far from a ring of seeds it is much quicker to
  // find.
  if (near.first < 0.99 * size) search(near.second, point, size);
  if (far.first < 0.99 * size) search(far.second, point, size);
}

double SizeField::operator()(Vec3 point) const {
  double size = _sizing.largest;
  if (!_boxes.empty()) search(0, point, size);
  return size;
}

}  // namespace trunnion
