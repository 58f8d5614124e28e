# SPDX-License-Identifier: GPL-2.0-or-later
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
find_package(tomlplusplus REQUIRED)

set(helper_folder ${CMAKE_INSTALL_LIBEXECDIR}/trunnion)
file(RELATIVE_PATH helpers_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/trunnion)

# All that needs no heavy library.
add_library(trunnion_plugin STATIC
  kinds/common.cpp kinds/curved_beams.cpp kinds/fatigue_rules.cpp kinds/sections.cpp kinds/shaft.cpp
  kinds/shaft_keys.cpp kinds/shaft_loads.cpp kinds/specimens.cpp
  report/report.cpp report/svg_chart.cpp report/svg_sketch.cpp
  scene/colours.cpp scene/framing.cpp scene/vtu.cpp scene/whole_part.cpp
  sweep/columns.cpp sweep/grid.cpp sweep/kt_chart.cpp sweep/table.cpp
  case.cpp catalogue.cpp files.cpp inputs.cpp job.cpp json_output.cpp parameter.cpp part_file.cpp
  process.cpp text_output.cpp worker_client.cpp)
trunnion_expose_folder(trunnion_plugin PUBLIC)
target_link_libraries(trunnion_plugin
  PUBLIC trunnion_analytic
  PRIVATE nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus)
target_compile_definitions(trunnion_plugin
  PUBLIC TRUNNION_VERSION="${PROJECT_VERSION}"
  PRIVATE TRUNNION_HELPERS_FROM_BIN="${helpers_from_bin}")

add_executable(trunnion
  cli/commands.cpp cli/main.cpp cli/sweep_command.cpp cli/terminal.cpp cli/view_command.cpp)
target_link_libraries(trunnion PRIVATE trunnion_plugin CLI11::CLI11)
install(TARGETS trunnion)

add_executable(trunnion-worker worker/main.cpp report/pictures.cpp report/raster.cpp)
target_link_libraries(trunnion-worker PRIVATE trunnion_plugin trunnion_solvers PNG::PNG)
install(TARGETS trunnion-worker DESTINATION ${helper_folder})

add_custom_target(programs DEPENDS trunnion trunnion-worker)

if(TRUNNION_VIEWER)
  add_subdirectory(viewer)
endif()
