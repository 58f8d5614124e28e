// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <map>

#include "solvers/mesh/mesh.hpp"
#include "solvers/mesh/sizing.hpp"

// Everything that calls Gmsh. Gmsh has global state: one thread at a time.
namespace trunnion {

/// Straight cells, with what is needed to bend them onto the shape.
struct StraightMesh {
  Mesh mesh;
  std::vector<Entity> faces;  ///< by Facet::face
  std::vector<Entity> edges;  ///< of a solid
  std::map<std::pair<int, int>, int>
      on_edge;  ///< from two vertices, the lower first, to their edge
};

/// Each `attempt` from 0 up uses other algorithms or another random start.
StraightMesh straight_mesh(const Shape& shape, const Sizing& sizing, int attempt);

/// MSH 4.1, with a physical group for each face name and one for each body.
void write_msh(const Mesh& mesh, const std::filesystem::path& file);

}  // namespace trunnion
