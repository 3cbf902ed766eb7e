const { AsyncLocalStorage } = require('node:async_hooks');
const { once } = require('node:events');
const http = require('node:http');
const net = require('node:net');
const { Readable } = require('node:stream');
const { pipeline } = require('node:stream/promises');
const { listen, run, serve, show, text } = require('./fixtures/harness.cjs');

const answer = async (request) => (await once(request, 'response'))[0];
const failure = async (emitter) => (await once(emitter, 'error'))[0];
const replying = (reply) =>
  listen(net.createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(reply))));

run({
  async whatIsSent() {
    const place = await serve(async (req, res) =>
      res.end(JSON.stringify([req.method, req.url, req.rawHeaders, await text(req), req.trailers])),
    );
    const sent = async (request) => console.log((await text(await answer(request))).replace(place.port, 'PORT'));
    await sent(http.get(`http://me:secret@${place.host}:${place.port}/a b?c#d`));
    await sent(
      http.request({ ...place, method: 'post', agent: false, headers: { Cookie: ['a=1', 'b=2'], N: 1 } }).end('body'),
    );
    const chunked = http.request({ ...place, method: 'PUT' });
    chunked.write('one');
    chunked.addTrailers({ Sum: 6 });
    await sent(chunked.end('two'));
    await sent(http.get({ ...place, headers: ['Host', 'given'], createConnection: net.createConnection }));
    const patient = http.request({ ...place, method: 'POST', headers: { Expect: '100-continue' } });
    await sent(patient.on('continue', () => patient.end('after continue')));
  },

  async eventsAndReuse() {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const storage = new AsyncLocalStorage();
    const ports = new Set();
    const place = await serve((req, res) => {
      ports.add(req.socket.remotePort);
      res.end(req.url);
    });
    const first = http.get({ ...place, agent });
    const events = [];
    for (const name of ['socket', 'finish', 'response', 'close']) first.on(name, () => events.push(name));
    first.on('response', (res) => res.resume().on('end', () => events.push('end')));
    await once(first, 'close');
    await new Promise(setImmediate);
    show('events', events, Object.keys(agent.freeSockets).length, Object.keys(agent.sockets).length);
    const fetchAs = (name) =>
      new Promise((resolve) => {
        const request = storage.run(name, () =>
          http.get({ ...place, agent, path: `/${name}` }, (res) => {
            const context = storage.getStore();
            text(res).then((body) => resolve([body, context, request.reusedSocket]));
          }),
        );
      });
    show('queued', await Promise.all(['a', 'b', 'c'].map(fetchAs)), ports.size);
    agent.destroy();
  },

  async largeBodies() {
    const place = await serve((req, res) => req.pipe(res));
    const block = Buffer.alloc(100_000, 'pattern');
    const request = http.request({ ...place, method: 'POST' });
    const [echo] = await Promise.all([
      answer(request).then((res) => res.toArray()),
      pipeline(Readable.from(Array(60).fill(block)), request),
    ]);
    show('echoed', Buffer.concat(echo).equals(Buffer.concat(Array(60).fill(block))));
  },

  async ignoredBody() {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const place = await serve((req, res) => setImmediate(() => res.end(req.method)));
    const requests = [
      http.request({ ...place, agent, method: 'POST' }).end(Buffer.alloc(1 << 20)),
      http.get({ ...place, agent }),
    ];
    show(
      'the connection goes on',
      await Promise.all(requests.map((request) => answer(request).then(text))),
      requests[1].reusedSocket,
    );
    agent.destroy();
  },

  async responses() {
    const old = await answer(
      http.get(await replying('HTTP/1.0 200 Fine\r\nSet-Cookie: a\r\nSet-Cookie: b\r\n\r\nuntil the end')),
    );
    show('no length', old.statusMessage, old.httpVersion, old.headers, await text(old), old.complete);
    const informed = http.get(
      await replying('HTTP/1.1 102 Processing\r\n\r\nHTTP/1.1 304 Not Modified\r\nContent-Length: 9\r\n\r\n'),
    );
    const [[interim], final] = await Promise.all([once(informed, 'information'), answer(informed)]);
    show('interim', interim.statusCode, final.statusCode, await text(final));
    const head = await answer(
      http.request({ ...(await replying('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n')), method: 'HEAD' }).end(),
    );
    show('head', await text(head));
    const cut = await answer(http.get(await replying('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\npart')));
    show('cut short', (await failure(cut.resume())).message, cut.complete);
    show('hang up', (await failure(http.get(await replying('')))).message);
    show('not http', (await failure(http.get(await replying('hello\r\n')))).code);
    show(
      'large head',
      (
        await failure(
          http.get({ ...(await replying(`HTTP/1.1 200 OK\r\nA: ${'a'.repeat(999)}\r\n\r\n`)), maxHeaderSize: 500 }),
        )
      ).code,
    );
  },

  async givingUp() {
    const place = await serve(() => {});
    const slow = http.get({ ...place, timeout: 10 });
    await once(slow, 'timeout');
    show('destroyed', (await failure(slow.destroy())).code);
    show('signal', (await failure(http.get({ ...place, signal: AbortSignal.abort() }))).name);
    const controller = new AbortController();
    const abortable = http.get({ ...place, signal: controller.signal }).on('socket', () => controller.abort());
    show('later signal', (await failure(abortable)).name);
    show('own error', (await failure(http.get(place).destroy(new Error('mine')))).message);
    for (const options of [
      { path: '/a\r\nB: 1' },
      { method: 'GET /' },
      { headers: { A: 'a\nb' } },
      { protocol: 'ftp:' },
      { agent: {} },
    ]) {
      try {
        http.get({ ...place, ...options });
      } catch (error) {
        show('thrown', error.code, error.message);
      }
    }
  },

  async otherProtocols() {
    const server = http.createServer();
    for (const [event, status] of [
      ['upgrade', '101 Switching\r\nConnection: upgrade\r\nUpgrade: echo'],
      ['connect', '200 OK'],
    ]) {
      server.on(event, (req, socket, head) => {
        socket.write(`HTTP/1.1 ${status}\r\n\r\n${req.url} `);
        socket.unshift(head);
        socket.pipe(socket);
      });
    }
    const place = await listen(server);
    const requests = {
      upgrade: { headers: { Connection: 'Upgrade', Upgrade: 'echo' } },
      connect: { method: 'CONNECT', path: 'localhost:1' },
    };
    for (const [event, options] of Object.entries(requests)) {
      const [res, socket, head] = await once(http.request({ ...place, ...options }).end(), event);
      show(event, res.statusCode, head + (await text(socket.end('raw bytes'))));
    }
  },
});
