package dev.gangway.internal.instance;

import org.jspecify.annotations.Nullable;

/**
 * Ties a callback to the code that asked for it, for async_hooks and AsyncLocalStorage. {@link
 * CallbackScopes#newResource} makes one.
 *
 * @param type the name that hooks receive
 * @param resource the JavaScript object that stands for the operation, or undefined
 * @param context the async context to restore
 * @param scope what async_hooks keeps for the operation, or null if it was not watching
 */
public record AsyncResource(String type, Object resource, Object context, @Nullable Object scope) {}
