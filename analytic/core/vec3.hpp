// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <cmath>
#include <numbers>

namespace trunnion {

using std::numbers::pi;

/// A point or a direction. Parts lie along z; sections lie in the xz plane.
struct Vec3 : std::array<double, 3> {
  constexpr Vec3(double x = 0, double y = 0, double z = 0) : array{x, y, z} {}
  constexpr double x() const { return (*this)[0]; }
  constexpr double y() const { return (*this)[1]; }
  constexpr double z() const { return (*this)[2]; }
};

constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
constexpr Vec3 operator*(double s, Vec3 a) { return {s * a[0], s * a[1], s * a[2]}; }
constexpr Vec3& operator+=(Vec3& a, Vec3 b) { return a = a + b; }
constexpr double dot(Vec3 a, Vec3 b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
constexpr Vec3 cross(Vec3 a, Vec3 b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double norm(Vec3 a) { return std::sqrt(dot(a, a)); }
inline Vec3 unit(Vec3 a) { return 1 / norm(a) * a; }

constexpr double square(double x) { return x * x; }
constexpr double cube(double x) { return x * x * x; }
constexpr double radians(double degrees) { return degrees * pi / 180; }

}  // namespace trunnion
