// tsc fails if it accepts a line that is marked as an error. This project also checks the generated
// declarations themselves, where the main one would take a misspelt type for any.
const messaging = internalBinding('messaging');
const [port] = messaging.newPair();
messaging.close(port);
internalBinding('fs').mkdir(undefined, false, 'folder', 0o777);

// @ts-expect-error no such binding
internalBinding('mesaging');
// @ts-expect-error no such member
messaging.clse(port);
// @ts-expect-error a missing argument
messaging.close();
// @ts-expect-error an argument of the wrong type
internalBinding('fs').mkdir(undefined, false, 'folder', '777');
// @ts-expect-error a handle of another class
internalBinding('worker_threads').terminate(port);
// @ts-expect-error a handle that Java did not make
messaging.close({});
// @ts-expect-error a result of another type
Math.abs(internalBinding('process').cwd());
// @ts-expect-error a constant
internalBinding('process').pid = 1;
