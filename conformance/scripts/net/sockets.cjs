const { AsyncLocalStorage } = require('node:async_hooks');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');

const HOST = '127.0.0.1';
const show = (label, ...values) => console.log(label, JSON.stringify(values));
const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
const closed = (emitter) => new Promise((resolve) => emitter.once('close', resolve));

async function serve(...args) {
  const server = net.createServer(...args).listen(0, HOST);
  await once(server, 'listening');
  return [server, server.address().port];
}

const cases = {
  async echo() {
    const [server, port] = await serve((socket) => socket.pipe(socket));
    const client = net.connect(port, HOST);
    const events = [];
    for (const name of ['connect', 'ready', 'finish', 'end', 'close']) client.on(name, () => events.push(name));
    show('opening', client.readyState, client.pending, client.connecting);
    client.write('hé');
    client.write('6c6c', 'hex');
    show('queued', client.bytesWritten);
    await once(client, 'ready');
    show(
      'open',
      client.readyState,
      client.remoteAddress,
      client.remoteFamily,
      client.remotePort === port,
      client.localAddress,
    );
    let received = '';
    client.setEncoding('utf8').on('data', (chunk) => (received += chunk));
    client.end(new Uint8Array([111]));
    show('closed', await closed(client), received, events, client.bytesRead, client.bytesWritten, client.readyState);
    await closed(server.close());
    show('server', server.listening, server.address());
  },

  async halfOpen() {
    const [server, port] = await serve({ allowHalfOpen: true }, (socket) => {
      socket.resume().on('end', () => setImmediate(() => socket.end(`after end: ${socket.readyState}`)));
    });
    show('reply', await text(net.connect(port, HOST).end('question')));
    server.close();
  },

  async writeAfterPeerEnds() {
    const [server, port] = await serve((socket) => socket.end());
    const client = net.connect(port, HOST).resume();
    await closed(client);
    const error = await new Promise((resolve) => client.write('late', resolve));
    show('late write', error.code, error.message);
    client.connect(port, HOST);
    await once(client, 'connect');
    show('connected again', client.destroyed);
    client.destroy();
    server.close();
  },

  async backPressure() {
    const [server, port] = await serve({ pauseOnConnect: true });
    const client = net.connect(port, HOST);
    const [[peer]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
    const block = Buffer.alloc(24 << 20, 'abcdefg');
    show('accepted', client.write(block), peer.bytesRead);
    client.once('drain', () => client.end('tail'));
    const all = Buffer.concat(await peer.toArray());
    show('received', all.length, all.subarray(0, -4).equals(block), all.subarray(-4).toString());
    server.close();
  },

  async timeoutAndReset() {
    const [server, port] = await serve((socket) => socket.setTimeout(5, () => socket.resetAndDestroy()));
    const [error] = await once(net.connect(port, HOST).resume(), 'error');
    show('reset', error.code);
    server.close();
  },

  async failures() {
    const [server, port] = await serve();
    const [inUse] = await once(net.createServer().listen(port, HOST), 'error');
    show('in use', inUse.code, inUse.syscall, inUse.message.replace(port, 'PORT'));
    await closed(server.close());
    const [refused] = await once(net.connect(port, HOST), 'error');
    show('refused', refused.code, refused.errno, refused.address, refused.message.replace(port, 'PORT'));
    const lookup = (_host, _options, done) =>
      done(null, [
        { address: HOST, family: 4 },
        { address: '127.0.0.2', family: 4 },
      ]);
    const [all] = await once(net.connect({ port, host: 'localhost', lookup }), 'error');
    show(
      'all refused',
      all.name,
      all.code,
      all.errors.map((error) => error.address),
    );
    const [aborted] = await once(net.connect({ port, host: HOST, signal: AbortSignal.abort() }), 'error');
    show('aborted', aborted.name);
    show('not running', (await new Promise((resolve) => server.close(resolve))).code);
    for (const attempt of [
      () => net.connect(70000, HOST),
      () => net.connect({}),
      () => server.listen({}),
      () => new net.Socket().setTimeout(-1),
    ]) {
      try {
        attempt();
      } catch (error) {
        show('thrown', error.code, error.message);
      }
    }
  },

  async limits() {
    const [server, port] = await serve((socket) => socket.resume());
    server.maxConnections = 1;
    const first = net.connect(port, 'localhost');
    await once(server, 'connection');
    const second = net.connect(port, HOST).resume();
    const [[dropped]] = await Promise.all([once(server, 'drop'), closed(second)]);
    show(
      'dropped',
      dropped.remoteAddress,
      await new Promise((resolve) => server.getConnections((_, count) => resolve(count))),
    );
    first.end();
    await closed(server.close());
  },

  async unixSocket() {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'net-'));
    const file = path.join(folder, 'socket');
    const server = net.createServer((socket) => socket.end(JSON.stringify(socket.address()))).listen(file);
    await once(server, 'listening');
    show('reply', await text(net.connect(file)), server.address() === file);
    await closed(server.close());
    show('removed', fs.existsSync(file), (await once(net.connect(file), 'error'))[0].code);
    fs.rmdirSync(folder);
  },

  async ownBufferAndContext() {
    const storage = new AsyncLocalStorage();
    const [server, port] = await serve((socket) => socket.end('abcdefghij'));
    let received = '';
    const onread = {
      buffer: Buffer.alloc(3),
      callback: (count, buffer) => void (received += buffer.toString('latin1', 0, count)),
    };
    const client = storage.run('client', () => net.connect({ port, host: HOST, onread }));
    show('context', await new Promise((resolve) => client.on('connect', () => resolve(storage.getStore()))));
    await closed(client);
    show('onread', received);
    server.close();
  },

  async oldInheritanceAndUnref() {
    function Legacy() {
      net.Socket.call(this);
    }
    require('node:util').inherits(Legacy, net.Socket);
    const [server, port] = await serve((socket) => socket.unref());
    const client = new Legacy().connect(port, HOST).unref();
    await once(server, 'connection');
    show('classes', client instanceof net.Socket, net.Server() instanceof net.Server, net.Socket.name);
    server.unref();
  },
};

(async () => {
  for (const [name, run] of Object.entries(cases)) {
    console.log(`# ${name}`);
    await run();
  }
})();
