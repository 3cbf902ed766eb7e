cmake_minimum_required(VERSION 3.18)
project(gangway C)

# First, since the options below are for our own code.
include(native/libuv.cmake)

set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Werror)

set(NODE_API_HEADERS ${PROJECT_SOURCE_DIR}/node_modules/node-api-headers/include)

add_subdirectory(native)
if(CMAKE_CROSSCOMPILING)
  return()
endif()

enable_language(CXX)
add_subdirectory(test-addons EXCLUDE_FROM_ALL)

# Builds target/cmake/NAME.node from one file, when that target is asked for.
function(add_small_addon name source)
  add_library(${name} MODULE EXCLUDE_FROM_ALL ${source})
  target_include_directories(${name} PRIVATE ${NODE_API_HEADERS})
  target_link_libraries(${name} PRIVATE pthread)
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX .node)
endfunction()

add_small_addon(training cli/src/main/dist/training.c)
add_small_addon(boundary benchmarks/addons/boundary.c)
# Node-API fixes the signatures of its callbacks.
target_compile_options(boundary PRIVATE -O2 -Wno-unused-parameter)
