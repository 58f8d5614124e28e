# SPDX-License-Identifier: GPL-2.0-or-later
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(OpenMP REQUIRED COMPONENTS CXX)
# These three have no CMake package on Debian 12.
find_library(GMSH_LIBRARY gmsh REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)

# The stiffness product has a compiler option of its own, so it is a unit of its own.
add_library(trunnion_solvers STATIC fe/operator.cpp)
trunnion_add_folders(trunnion_solvers FOLDERS fe linear mesh contact study parts
  EXCEPT /fe/operator.cpp$)
trunnion_expose_folder(trunnion_solvers PUBLIC)
target_link_libraries(trunnion_solvers
  PUBLIC trunnion_geometry
  PRIVATE Eigen3::Eigen OpenMP::OpenMP_CXX ${GMSH_LIBRARY} ${CHOLMOD_LIBRARY} ${OPENBLAS_LIBRARY})
set_source_files_properties(fe/operator.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=fast)
