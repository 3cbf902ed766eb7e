cmake_minimum_required(VERSION 3.18)
project(gangway C CXX)

set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Werror)

set(NODE_API_HEADERS ${PROJECT_SOURCE_DIR}/node_modules/node-api-headers/include)
find_path(UV_HEADERS uv.h REQUIRED)
find_library(UV_LIBRARY uv REQUIRED)

add_subdirectory(native)
add_subdirectory(test-addons EXCLUDE_FROM_ALL)

add_library(training MODULE EXCLUDE_FROM_ALL cli/src/main/dist/training.c)
target_include_directories(training PRIVATE ${NODE_API_HEADERS})
set_target_properties(training PROPERTIES PREFIX "" SUFFIX .node)
