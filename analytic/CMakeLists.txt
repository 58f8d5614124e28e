# SPDX-License-Identifier: GPL-2.0-or-later
find_package(Eigen3 REQUIRED NO_MODULE)

trunnion_find_sources(sources core strength parts)
add_library(trunnion_analytic STATIC ${sources})
trunnion_expose_folder(trunnion_analytic PUBLIC)
target_link_libraries(trunnion_analytic PUBLIC fmt::fmt PRIVATE Eigen3::Eigen)
