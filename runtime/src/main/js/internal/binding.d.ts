/** Returns Java code by name; see dev.gangway.internal.bindings.Bindings. */
declare function internalBinding(name: string): any;
