# SPDX-License-Identifier: GPL-2.0-or-later
find_package(GTest REQUIRED)
include(GoogleTest)

add_library(trunnion_testing INTERFACE)
trunnion_expose_folder(trunnion_testing INTERFACE)
target_link_libraries(trunnion_testing INTERFACE trunnion_modelling)

add_executable(unit_tests main.cpp)
trunnion_add_folders(unit_tests FOLDERS analytic geometry plugin solvers EXCEPT /library_test.cpp$)
target_link_libraries(unit_tests PRIVATE trunnion_testing GTest::gtest)
# A path compiled in would keep a second clone from using the compiler's cache.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/samples ${PROJECT_BINARY_DIR}/samples SYMBOLIC)
# Tests run side by side, so idle threads must not spin.
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
  PROPERTIES ENVIRONMENT OMP_WAIT_POLICY=passive TIMEOUT 900)

# A program of its own, so that it can reach only what a host can.
add_executable(library_tests plugin/library_test.cpp)
target_link_libraries(library_tests PRIVATE Trunnion::trunnion GTest::gtest_main)
gtest_discover_tests(library_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)

# These run the programs as a user does. Debian's own Python is the one that has meshio.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB program_tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/plugin plugin/*_test.py)
list(TRANSFORM program_tests REPLACE "_test.py$" "")
if(NOT TARGET trunnion-viewer)
  list(REMOVE_ITEM program_tests viewer)
endif()
# Not every system has CalculiX or FreeCAD. Each test in their files is an entry of its own, so that
# ctest can report it as skipped.
set(optional_hosts calculix freecad)
list(REMOVE_ITEM program_tests ${optional_hosts})

function(add_program_test name file)
  add_test(NAME Program.${name}
    COMMAND ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/plugin/${file}_test.py ${ARGN})
  set_tests_properties(Program.${name} PROPERTIES
    ENVIRONMENT TRUNNION_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 900 SKIP_RETURN_CODE 77)
endfunction()

foreach(name IN LISTS program_tests)
  add_program_test(${name} ${name})
endforeach()
foreach(host IN LISTS optional_hosts)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS plugin/${host}_test.py)
  file(STRINGS plugin/${host}_test.py cases REGEX "^    def test_")
  list(TRANSFORM cases REPLACE "^    def test_([A-Za-z_0-9]+).*" "\\1")
  foreach(case IN LISTS cases)
    add_program_test(${host}.${case} ${host} -k *.test_${case})
  endforeach()
endforeach()

foreach(benchmark error_bound screw_solids)
  add_executable(${benchmark} bench/${benchmark}.cpp)
  target_link_libraries(${benchmark} PRIVATE trunnion_testing)
endforeach()
