# Defines the target `uv`, and UV_NOTICES, the files that hold its licence.
set(LIBUV_SOURCE "$ENV{LIBUV_SOURCE}")
if(NOT LIBUV_SOURCE)
  set(UNPACK_LIBUV ${PROJECT_SOURCE_DIR}/scripts/lib/unpack-libuv)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${UNPACK_LIBUV})
  execute_process(COMMAND ${UNPACK_LIBUV} RESULT_VARIABLE UNPACK_STATUS ERROR_VARIABLE UNPACK_ERROR)
  if(UNPACK_STATUS EQUAL 0)
    set(LIBUV_SOURCE ${PROJECT_SOURCE_DIR}/target/libuv)
  endif()
endif()

if(LIBUV_SOURCE)
  add_subdirectory(${LIBUV_SOURCE} libuv EXCLUDE_FROM_ALL)
  # libuv's assertions stay on, as in Node, where they stop an addon that misuses a handle.
  target_compile_options(uv PRIVATE -O2 -UNDEBUG)
  target_link_options(uv PRIVATE -s)
  set(UV_HEADERS ${LIBUV_SOURCE}/include)
  file(GLOB UV_NOTICES ${LIBUV_SOURCE}/LICENSE ${LIBUV_SOURCE}/LICENSE-extra)
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR
    "Building for another processor needs libuv's sources, and the pinned release could not be had: ${UNPACK_ERROR}"
    "Set LIBUV_SOURCE to the absolute path of its sources.")
else()
  message(WARNING
    "Bundling this system's libuv, because the pinned release could not be had: ${UNPACK_ERROR}"
    "Before 1.48, libuv runs timers differently from Node's. To bundle another release, "
    "remove target/cmake and set LIBUV_SOURCE to the absolute path of its sources.")
  find_path(UV_HEADERS uv.h REQUIRED)
  find_library(UV_LIBRARY uv REQUIRED)
  add_library(uv SHARED IMPORTED)
  set_target_properties(uv PROPERTIES IMPORTED_LOCATION ${UV_LIBRARY})
  file(GLOB UV_NOTICES /usr/share/doc/libuv1-dev/copyright /usr/share/licenses/libuv/LICENSE)
endif()
