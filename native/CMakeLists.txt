set(RESOURCES ${CMAKE_CURRENT_BINARY_DIR}/resources/dev/gangway/internal/ffi/linux-x64)
file(GLOB SOURCES CONFIGURE_DEPENDS src/*.c)

add_library(gangway SHARED ${SOURCES})
target_include_directories(gangway PRIVATE include ${NODE_API_HEADERS} ${UV_HEADERS})
target_compile_definitions(gangway PRIVATE _GNU_SOURCE)
target_link_libraries(gangway PRIVATE ${UV_LIBRARY})
set_target_properties(gangway PROPERTIES C_VISIBILITY_PRESET hidden LIBRARY_OUTPUT_DIRECTORY ${RESOURCES} SKIP_BUILD_RPATH ON)

# The jar carries the very libuv whose headers described the structs.
file(REAL_PATH ${UV_LIBRARY} UV_FILE)
configure_file(${UV_FILE} ${RESOURCES}/libuv.so.1 COPYONLY)
