// The first script of every instance.
require('./globals.js');

const { getEnv, ownsProcess } = internalBinding('process');

if (ownsProcess && getEnv('NODE_CHANNEL_FD') !== undefined) require('./child_process/ipc.js').setUpChildChannel();
