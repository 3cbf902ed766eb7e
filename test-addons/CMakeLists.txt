add_custom_target(test-addons)

# Builds SOURCE into NAME.node under this folder's build directory. Node-API and libuv stay
# unresolved, as in a published addon, so that one binary serves Gangway and Node.
function(add_addon NAME SOURCE)
  string(REPLACE / - ADDON addon-${NAME})
  get_filename_component(FOLDER ${NAME} DIRECTORY)
  get_filename_component(FILE ${NAME} NAME)
  add_library(${ADDON} MODULE ${SOURCE})
  target_include_directories(${ADDON} PRIVATE include ${PROJECT_SOURCE_DIR}/native/include ${NODE_API_HEADERS} ${UV_HEADERS})
  target_include_directories(${ADDON} SYSTEM PRIVATE ${PROJECT_SOURCE_DIR}/node_modules/node-addon-api)
  target_compile_definitions(${ADDON} PRIVATE ${ARGN})
  # Callbacks have fixed signatures.
  target_compile_options(${ADDON} PRIVATE -O1 -Wno-unused-parameter)
  set_target_properties(${ADDON} PROPERTIES
    PREFIX "" SUFFIX .node OUTPUT_NAME ${FILE} LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${FOLDER})
  add_dependencies(test-addons ${ADDON})
endfunction()

file(GLOB SOURCES CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.c */*.cpp fixtures/*/*.c)
list(REMOVE_ITEM SOURCES modules/versions.c)
foreach(SOURCE ${SOURCES})
  # Scripts load an addon of any topic by its bare name. The probes have names of their own.
  get_filename_component(NAME ${SOURCE} NAME_WE)
  if(SOURCE MATCHES "^probes/")
    set(NAME probes/${NAME})
  endif()
  add_addon(${NAME} ${SOURCE})
endforeach()

foreach(VERSION 1 8 9 10)
  add_addon(versions_${VERSION} modules/versions.c DECLARED_VERSION=${VERSION})
endforeach()
add_addon(versions_experimental modules/versions.c DECLARED_VERSION=NAPI_VERSION_EXPERIMENTAL)
