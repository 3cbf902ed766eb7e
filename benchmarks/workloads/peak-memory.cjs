// Runs startup.cjs, then prints the process's peak resident memory in KiB.
require('./startup.cjs');

process.on('exit', () => console.log(process.resourceUsage().maxRSS));
