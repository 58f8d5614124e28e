# SPDX-License-Identifier: GPL-2.0-or-later
add_library(trunnion_testing INTERFACE)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/tests)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/tests/tests SYMBOLIC)
target_include_directories(trunnion_testing INTERFACE ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(trunnion_testing INTERFACE trunnion_plugin trunnion_solvers)

add_executable(error_bound bench/error_bound.cpp)
target_link_libraries(error_bound PRIVATE trunnion_testing)
