option(GANGWAY_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

set(RESOURCES ${CMAKE_CURRENT_BINARY_DIR}/resources/dev/gangway/internal/platform/linux-x64)
set(GENERATED ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(GLOB SOURCES CONFIGURE_DEPENDS src/*.c)
file(GLOB GENERATOR_INPUTS CONFIGURE_DEPENDS functions.def generator/* include/* ${NODE_API_HEADERS}/*)

add_custom_command(
  OUTPUT ${GENERATED}/functions.c ${GENERATED}/functions.h
  COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/generator/main.mjs ${NODE_API_HEADERS} ${GENERATED}
  DEPENDS ${GENERATOR_INPUTS}
  VERBATIM)

add_library(gangway SHARED ${SOURCES} ${GENERATED}/functions.c ${GENERATED}/functions.h)
target_include_directories(gangway PRIVATE include ${GENERATED} ${NODE_API_HEADERS} ${UV_HEADERS})
target_compile_definitions(gangway PRIVATE _GNU_SOURCE)
target_compile_options(gangway PRIVATE -O2 -fno-semantic-interposition -fno-plt)
target_link_libraries(gangway PRIVATE uv ${CMAKE_DL_LIBS} pthread)
target_link_options(gangway PRIVATE -Wl,@${GENERATED}/linker-options)
set_target_properties(gangway PROPERTIES
  C_VISIBILITY_PRESET hidden
  LIBRARY_OUTPUT_DIRECTORY ${RESOURCES}
  SKIP_BUILD_RPATH ON)

if(GANGWAY_SANITIZE)
  target_compile_options(gangway PRIVATE -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(gangway PRIVATE -fsanitize=address,undefined)
else()
  # Lets each export absorb its implementation.
  set_target_properties(gangway PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON)
  target_link_options(gangway PRIVATE -Wl,--no-undefined)
endif()

# The jar carries the very libuv whose headers described the structs.
add_custom_command(TARGET gangway POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:uv> ${RESOURCES}/libuv.so.1
  VERBATIM)
if(UV_NOTICES)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/resources/META-INF)
  execute_process(
    COMMAND ${CMAKE_COMMAND} -E cat ${UV_NOTICES}
    OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/resources/META-INF/gangway-libuv-notice.txt)
else()
  message(WARNING "libuv's licence text was not found. Add it before you pass the jars on.")
endif()
