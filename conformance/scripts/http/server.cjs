const { once } = require('node:events');
const http = require('node:http');
const net = require('node:net');
const { converse, listen, run, serve, show, text } = require('./fixtures/harness.cjs');

const get = (path, extra = '') => `GET ${path} HTTP/1.1\r\nHost: x\r\n${extra}\r\n`;
const CLOSE = 'Connection: close\r\n';

run({
  async framing() {
    const routes = {
      '/whole': (res) => res.end('héllo'),
      '/slow': (res) => setImmediate(() => res.end('slow')),
      '/chunks': (res) => {
        res.setHeader('Trailer', 'Sum');
        res.write('ab');
        res.write(Buffer.from('cde'));
        res.addTrailers({ Sum: 5 });
        res.end();
      },
      '/empty': (res) => res.writeHead(204).end('dropped'),
      '/list': (res) => res.writeHead(201, 'Made', ['A', '1', 'A', '2']).end('x'),
      '/merged': (res) =>
        res
          .setHeader('Set-Cookie', ['a=1', 'b=2'])
          .appendHeader('X', 'é')
          .writeHead(200, { 'Content-Length': 0 })
          .end(),
      '/hints': (res) => {
        res.writeEarlyHints({ link: '</a.css>; rel=preload' });
        res.end();
      },
    };
    const place = await serve((req, res) => routes[req.url](res));
    show('pipelined', await converse(place, get('/slow') + get('/whole') + get('/chunks', CLOSE)));
    for (const path of ['/empty', '/list', '/merged', '/hints']) show(path, await converse(place, get(path, CLOSE)));
    show('head', await converse(place, get('/whole', CLOSE).replace('GET', 'HEAD')));
    show('old client', await converse(place, 'GET /whole HTTP/1.0\r\n\r\n'));
    show('no host', await converse(place, 'GET /whole HTTP/1.1\r\n\r\n'));
    show('odd expectation', await converse(place, get('/whole', `Expect: rain\r\n${CLOSE}`)));
  },

  async requests() {
    const place = await serve(async (req, res) => {
      const body = await text(req);
      show(
        'request',
        req.method,
        req.url,
        req.httpVersion,
        req.headers,
        req.headersDistinct.a,
        body,
        req.trailers,
        req.complete,
      );
      res.end();
    });
    const message =
      `QUERY /p?q=1 HTTP/1.1\r\nHost: x\r\nA: 1\r\na:\t2 \r\nCookie: k=1\r\nCookie: l=2\r\nAge: 1\r\nAge: 2\r\nConstructor: \xe9\r\n${CLOSE}` +
      'Transfer-Encoding: gzip, chunked\r\n\r\n3;name=value\r\nabc\r\nA\r\n0123456789\r\n0\r\nSum: 13\r\n\r\n';
    await converse(place, message);
    await converse(place, ...message);
    await converse(
      place,
      `POST / HTTP/1.1\r\nHost: x\r\nConnection: upgrade, close\r\nUpgrade: other\r\nContent-Length: 2\r\n\r\nhi`,
    );
  },

  async malformedRequests() {
    const place = await serve((req, res) => req.resume().on('end', () => res.end()));
    const post = (fields, body = '') => `POST / HTTP/1.1\r\nHost: x\r\n${fields}\r\n\r\n${body}`;
    const inputs = {
      'unknown method': 'BREW / HTTP/1.1\r\n\r\n',
      binary: '\x16\x03\x01',
      'bad version': 'GET / HTTP/7.1\r\n\r\n',
      'space before colon': post('A : 1'),
      'folded line': post('A: 1\r\n 2'),
      'bare line feed': post('A: 1\nB: 2'),
      'control character': post('A: \x00'),
      'two lengths': post('Content-Length: 1\r\nContent-Length: 1', 'x'),
      'signed length': post('Content-Length: +1', 'x'),
      'length and chunks': post('Content-Length: 1\r\nTransfer-Encoding: chunked', '0\r\n\r\n'),
      'chunked is not last': post('Transfer-Encoding: chunked, gzip', '0\r\n\r\n'),
      'bad chunk size': post('Transfer-Encoding: chunked', 'zz\r\n\r\n'),
      'long chunk': post('Transfer-Encoding: chunked', '1\r\nab\r\n0\r\n\r\n'),
      'long extension': post('Transfer-Encoding: chunked', `1;${'e'.repeat(17_000)}\r\na\r\n0\r\n\r\n`),
      'large head': post(`A: ${'a'.repeat(17_000)}`),
    };
    for (const [name, input] of Object.entries(inputs)) show(name, (await converse(place, input)).split('\r\n')[0]);
  },

  async textStaysText() {
    const place = await serve((_req, res) => {
      const injected = 'a\r\nInjected: 1';
      for (const action of [
        () => res.setHeader('A', injected),
        () => res.setHeader(injected, 'a'),
        () => res.setHeader('A', ['fine', injected]),
        () => res.setHeader('A', 'a\u010d\u010ab'),
        () => res.setHeader('A', undefined),
        () => res.addTrailers({ A: injected }),
        () => res.writeHead(200, 'OK', { A: injected }),
        () => res.writeHead(200, injected),
        () => res.writeHead(42),
        () => res.write(1),
        () => res.writeHead(200, 'OK').setHeader('Late', '1'),
      ]) {
        try {
          action();
        } catch (error) {
          show('thrown', error.code, error.message);
        }
      }
      res.end();
    });
    show('reply', await converse(place, get('/', CLOSE)));
  },

  async limits() {
    const server = http.createServer({ headersTimeout: 20, connectionsCheckingInterval: 5 });
    show('slow head', await converse(await listen(server), 'GET / HTTP/1.1\r\n'));
    const brief = http.createServer({ keepAliveTimeout: 10, keepAliveTimeoutBuffer: 0 }, (_req, res) => res.end());
    brief.maxRequestsPerSocket = 2;
    show('request limit, then idle', await converse(await listen(brief), get('/').repeat(3)));
  },

  async clientGoesAway() {
    const server = http.createServer();
    const socket = net.connect(await listen(server));
    socket.write('POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\npart');
    const [req, res] = await once(server, 'request');
    socket.destroy();
    const [[error]] = await Promise.all([once(req, 'error'), once(res, 'close')]);
    show('aborted', error.code, req.aborted, req.complete, res.destroyed, res.writableEnded);
  },

  async replacedPrototypes() {
    const request = Object.create(http.IncomingMessage.prototype, {
      agentName: {
        get() {
          return this.headers['user-agent'];
        },
      },
    });
    const response = Object.create(http.ServerResponse.prototype);
    response.send = function (body) {
      this.setHeader('Content-Length', body.length).end(body);
    };
    const place = await serve((req, res) => {
      Object.setPrototypeOf(req, request);
      Object.setPrototypeOf(res, response);
      const { writeHead } = res;
      res.writeHead = function (...args) {
        return writeHead.apply(this.setHeader('Wrapped', 'yes'), args);
      };
      res.statusCode = 404;
      res.send(req.agentName);
    });
    show('reply', await converse(place, get('/', `User-Agent: tester\r\n${CLOSE}`)));
  },
});
