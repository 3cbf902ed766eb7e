const dns = require('node:dns');
const net = require('node:net');
const { promisify } = require('node:util');

const show = (label, ...values) => console.log(label, JSON.stringify(values));

function attempt(action) {
  try {
    show('returned', action());
  } catch (error) {
    show('thrown', error.code, error.message);
  }
}

const texts = [
  '1.2.3.4',
  '01.2.3.4',
  '256.1.1.1',
  '1.2.3',
  '',
  '::',
  '::1',
  ':::',
  '1::',
  '1:2:3:4:5:6:7:8',
  '1:2:3:4:5:6:7::',
  '1:2:3:4:5:6:7:8::',
  '::ffff:1.2.3.4',
  '1:2:3:4:5:6:1.2.3.4',
  '1:2:3:4:5:6:7:1.2.3.4',
  'fe80::1%eth0',
  'fe80::1%',
  '1::2::3',
  '12345::',
  'g::',
  '1.2.3.4\n',
  ':1::2',
  null,
];
show('isIP', texts.map(net.isIP));

for (const address of [
  '0:0:0:0:0:0:0:1',
  '1:0:0:2:0:0:0:3',
  '1:0:0:2:3:0:0:4',
  'A:0:1:1:1:1:1:1',
  '::ffff:102:304',
  '1::',
  '::',
  'nonsense',
]) {
  attempt(() => new net.SocketAddress({ address, family: 'ipv6', port: 8 }));
}
show(
  'parse',
  ['1.2.3.4:99', '[::1]:443', 'name:1'].map((input) => net.SocketAddress.parse(input)),
);

const list = new net.BlockList();
list.addAddress('10.0.0.1');
list.addRange('10.1.0.5', '10.1.0.9');
list.addSubnet('10.2.3.0', 24);
list.addSubnet('fd00::', 8, 'ipv6');
show('rules', list.rules);
show(
  'ipv4',
  ['10.0.0.1', '10.0.0.2', '10.1.0.4', '10.1.0.9', '10.2.3.255', '10.2.4.0', 'nonsense'].map((address) =>
    list.check(address),
  ),
);
show(
  'ipv6',
  ['::ffff:10.0.0.1', 'fd12::1', 'fe00::'].map((address) => list.check(address, 'ipv6')),
);
attempt(() => list.addSubnet('10.0.0.0', 33));

attempt(() => dns.lookup(1, () => {}));
attempt(() => dns.lookup('localhost', 5, () => {}));
attempt(() => dns.lookup('localhost', { all: 1 }, () => {}));
attempt(() => dns.lookup('localhost', {}));
attempt(() => dns.lookupService('localhost', 80, () => {}));
attempt(() => dns.setDefaultResultOrder('random'));

(async () => {
  show('literal', await dns.promises.lookup('::1'), await promisify(dns.lookup)('127.0.0.1', { all: true }));
  show('localhost', await new Promise((resolve) => dns.lookup('localhost', 4, (...results) => resolve(results))));
  show('ordered', (await require('node:dns/promises').lookup('localhost', { all: true, order: 'ipv4first' }))[0]);
  const { hostname, service } = await dns.promises.lookupService('127.0.0.1', 54321);
  show('service', hostname.startsWith('localhost'), service);
  show('constants', dns.NOTFOUND, dns.ADDRCONFIG, dns.getDefaultResultOrder());
})();
