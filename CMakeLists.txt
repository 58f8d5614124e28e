# SPDX-License-Identifier: GPL-2.0-or-later
cmake_minimum_required(VERSION 3.25)
# VTK's package configuration needs the C language.
project(Trunnion VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "Machine elements sized by the handbook and verified by finite elements")

option(TRUNNION_TESTS "Build the tests and benchmarks" OFF)
option(TRUNNION_VIEWER "Build the viewer, where VTK is found" ${PROJECT_IS_TOP_LEVEL})
option(TRUNNION_UNITY "Compile the files of each folder together" ON)
option(TRUNNION_WERROR "Treat compiler warnings as errors" OFF)
option(TRUNNION_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Release flags" FORCE)
elseif(NOT PROJECT_IS_TOP_LEVEL)
  # A project that takes us in and names no build type would get a solver many times slower.
  add_compile_options("$<$<CONFIG:>:-O2;-DNDEBUG>")
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/scripts/compile ${CCACHE} ${PROJECT_SOURCE_DIR})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    -Wno-sign-compare $<$<BOOL:${TRUNNION_WERROR}>:-Werror>)
# g++ 12 sees overlaps in std::string that are not there (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
# g++ takes the source files that a unit includes for headers, and warns of their private types.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
# g++ starts to collect its garbage at 128 MB, which every unit passes. Waiting changes no object.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=786432>)
add_link_options(LINKER:--as-needed)
if(TRUNNION_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer -g1 -D_GLIBCXX_ASSERTIONS)
  # Eigen allocates in another way under the sanitizer, so Gmsh must not find our copy of it.
  add_link_options(${sanitizers} LINKER:--exclude-libs,ALL)
endif()

set(CMAKE_INSTALL_DOCDIR share/doc/trunnion)
include(GNUInstallDirs)
include(cmake/layers.cmake)
include(cmake/sources.cmake)
find_package(fmt REQUIRED)

add_subdirectory(analytic)
add_subdirectory(geometry)
add_subdirectory(solvers)
add_subdirectory(plugin)

if(TRUNNION_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

# Only the solvers need -O2. -O1 compiles the rest a fifth faster, and slows a check by about a tenth.
foreach(target trunnion trunnion-worker trunnion_plugin trunnion_modelling trunnion_geometry
               trunnion_analytic trunnion-viewer libtrunnion unit_tests)
  if(TARGET ${target})
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  install(DIRECTORY samples DESTINATION ${CMAKE_INSTALL_DATADIR}/trunnion)
  install(FILES README.md CONTRIBUTING.md LICENSE TYPE DOC)
  install(DIRECTORY docs TYPE DOC)
  add_subdirectory(packaging)
endif()
