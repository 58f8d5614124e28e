// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

// The kinds of finite-element model, by the names that results and stress fields store.
namespace trunnion::model_name {

constexpr const char* axisymmetric = "axisymmetric";
constexpr const char* plane_stress = "plane-stress";
constexpr const char* solid = "3d";

}  // namespace trunnion::model_name
