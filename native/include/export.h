#ifndef GANGWAY_EXPORT_H
#define GANGWAY_EXPORT_H

/* Makes a function a method of the Java class Gw. Everything else is hidden, apart from Node-API itself. */
#define GW_EXPORT __attribute__((visibility("default")))

#endif
