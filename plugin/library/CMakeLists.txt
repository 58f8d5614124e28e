# SPDX-License-Identifier: GPL-2.0-or-later
include(CMakePackageConfigHelpers)

file(RELATIVE_PATH bin_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_BINDIR})
file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})

# It runs the trunnion program, so of our other code it needs only Child, compiled position-independent.
add_library(libtrunnion SHARED)
trunnion_add_unit(libtrunnion library
  c_api.cpp command.cpp cpp_api.cpp ../worker/process.cpp ${PROJECT_SOURCE_DIR}/analytic/core/text.cpp)
add_library(Trunnion::trunnion ALIAS libtrunnion)
add_dependencies(libtrunnion trunnion trunnion-worker)
add_dependencies(programs libtrunnion)
target_include_directories(libtrunnion
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE $<TARGET_PROPERTY:trunnion_plugin,INCLUDE_DIRECTORIES>)
target_compile_definitions(libtrunnion
  PRIVATE $<TARGET_PROPERTY:trunnion_plugin,COMPILE_DEFINITIONS> TRUNNION_BIN_FROM_LIB="${bin_from_lib}")
target_compile_features(libtrunnion INTERFACE cxx_std_17)
target_link_libraries(libtrunnion PRIVATE fmt::fmt nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
target_link_options(libtrunnion
  PRIVATE LINKER:--no-undefined LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(libtrunnion PROPERTIES
  OUTPUT_NAME trunnion EXPORT_NAME trunnion VERSION 1.0 SOVERSION 1
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
  LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

install(TARGETS libtrunnion EXPORT Trunnion INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Trunnion)
install(EXPORT Trunnion NAMESPACE Trunnion:: FILE TrunnionConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(TrunnionConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/TrunnionConfigVersion.cmake DESTINATION ${package_folder})

configure_file(trunnion.pc.in trunnion.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/trunnion.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
