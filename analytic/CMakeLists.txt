# SPDX-License-Identifier: GPL-2.0-or-later
find_package(Eigen3 REQUIRED NO_MODULE)

add_library(trunnion_analytic STATIC)
trunnion_add_folders(trunnion_analytic FOLDERS core strength parts)
trunnion_expose_folder(trunnion_analytic PUBLIC)
target_link_libraries(trunnion_analytic PUBLIC fmt::fmt PRIVATE Eigen3::Eigen)
