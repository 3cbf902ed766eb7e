process.nextTick(() => console.log('tick'));
Promise.resolve().then(() => console.log('promise'));
process.on('exit', (code) => console.log('exit', code));

await new Promise((resolve) => process.once('beforeExit', () => setImmediate(resolve)));
console.log('resumed', process.exitCode);
await new Promise(() => {});
console.log('never');
