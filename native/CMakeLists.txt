option(GANGWAY_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

set(LIBRARIES ${CMAKE_CURRENT_BINARY_DIR}/lib)
set(GENERATED ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(GLOB SOURCES CONFIGURE_DEPENDS src/*.c)
file(GLOB GENERATOR_INPUTS CONFIGURE_DEPENDS functions.def generator/* include/* ${NODE_API_HEADERS}/*)

add_custom_command(
  OUTPUT ${GENERATED}/functions.c ${GENERATED}/functions.h
  COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/generator/main.mjs ${NODE_API_HEADERS} ${GENERATED}
  DEPENDS ${GENERATOR_INPUTS}
  VERBATIM)

add_library(gangway-library SHARED ${SOURCES} ${GENERATED}/functions.c ${GENERATED}/functions.h)
target_include_directories(gangway-library PRIVATE include ${GENERATED} ${NODE_API_HEADERS} ${UV_HEADERS})
target_compile_definitions(gangway-library PRIVATE _GNU_SOURCE)
target_compile_options(gangway-library PRIVATE -O2 -fno-semantic-interposition -fno-plt)
target_link_libraries(gangway-library PRIVATE uv ${CMAKE_DL_LIBS} pthread)
target_link_options(gangway-library PRIVATE -Wl,@${GENERATED}/linker-options)
set_target_properties(gangway-library PROPERTIES
  C_VISIBILITY_PRESET hidden
  OUTPUT_NAME gangway
  LIBRARY_OUTPUT_DIRECTORY ${LIBRARIES}
  SKIP_BUILD_RPATH ON)

if(GANGWAY_SANITIZE)
  target_compile_options(gangway-library PRIVATE -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(gangway-library PRIVATE -fsanitize=address,undefined)
else()
  # Lets each export absorb its implementation.
  set_target_properties(gangway-library PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON)
  target_link_options(gangway-library PRIVATE -Wl,--no-undefined)
endif()

# The jar carries the very libuv whose headers described the structs.
add_custom_command(TARGET gangway-library POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:uv> ${LIBRARIES}/libuv.so.1
  VERBATIM)

# Checks platform/declarations against this compiler's headers, and records its constants and layouts.
file(GLOB PLATFORM_INPUTS CONFIGURE_DEPENDS ../platform/declarations/*.def ../platform/generator/*)
add_custom_command(
  OUTPUT facts.json
  COMMAND node ${PROJECT_SOURCE_DIR}/platform/generator/main.mjs measure facts.json ${LIBRARIES} ${CMAKE_C_COMPILER}
    -I${CMAKE_CURRENT_SOURCE_DIR}/include -I${GENERATED} -I${NODE_API_HEADERS} -I${UV_HEADERS}
  DEPENDS gangway-library ${PLATFORM_INPUTS}
  VERBATIM)
add_custom_target(gangway DEPENDS facts.json)

if(UV_NOTICES)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/resources/META-INF)
  execute_process(
    COMMAND ${CMAKE_COMMAND} -E cat ${UV_NOTICES}
    OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/resources/META-INF/gangway-libuv-notice.txt)
else()
  message(WARNING "libuv's licence text was not found. Add it before you pass the jars on.")
endif()
