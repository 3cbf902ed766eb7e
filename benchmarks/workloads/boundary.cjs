// The cost of crossing between JavaScript and an addon.
const addon = require(process.argv[2]);

const text = 'a string of forty characters, more or so';
const bytes = Buffer.alloc(4096);
bytes[0] = 1;
const box = { width: 2, height: 0.25, depth: 2 };
const counter = new addon.Counter();
const increment = (x) => x + 1;
const kept = new Array(64); // results escape, as they do in a program

require('./measure.cjs')({
  noop(n) {
    let s = 0;
    for (let i = 0; i < n; i++) if (addon.noop() === undefined) s++;
    return s;
  },
  numbers(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s = addon.add(s, 1);
    return s;
  },
  string(n) {
    let s = 0;
    for (let i = 0; i < n; i++) if (addon.upper(text).charCodeAt(0) === 65) s++;
    return s;
  },
  'buffer-in'(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s += addon.firstAndLast(bytes);
    return s;
  },
  'buffer-out'(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s += (kept[i & 63] = addon.newBuffer())[0] - 6;
    return s;
  },
  'object-in'(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s += addon.volume(box);
    return s;
  },
  'object-out'(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s += (kept[i & 63] = addon.newRow(i)).score * 2;
    return s;
  },
  callback(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s = addon.callBack(increment, s);
    return s;
  },
  method(n) {
    const first = counter.next();
    let last = first;
    for (let i = 0; i < n; i++) last = counter.next();
    return last - first;
  },
  construct(n) {
    let s = 0;
    for (let i = 0; i < n; i++) s += (kept[i & 63] = new addon.Counter()).next();
    return s;
  },
  async 'async-work'(n) {
    let s = 0;
    for (let done = 0; done < n; done += 256) {
      for (const one of await Promise.all(Array.from({ length: Math.min(256, n - done) }, () => addon.later())))
        s += one;
    }
    return s;
  },
  'thread-safe'(n) {
    let s = 0;
    return new Promise((resolve) =>
      addon.feed(() => {
        if (++s === n) resolve(s);
      }, n),
    );
  },
});
