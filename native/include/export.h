#ifndef GANGWAY_EXPORT_H
#define GANGWAY_EXPORT_H

/* Marks a function that Java calls. Everything else is hidden, apart from Node-API itself. */
#define GW_EXPORT __attribute__((visibility("default")))

#endif
