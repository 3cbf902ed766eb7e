package dev.gangway.internal.instance;

/**
 * Ties a callback to the code that asked for it, for async_hooks and AsyncLocalStorage.
 *
 * @param type the name that hooks receive
 * @param resource the JavaScript object that stands for the operation, or undefined
 */
public record AsyncResource(String type, Object resource) {}
