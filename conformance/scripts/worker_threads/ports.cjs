// Message ports and broadcast channels within one thread.
const { once } = require('node:events');
const { receiveMessageOnPort } = require('node:worker_threads');

async function main() {
  const { port1, port2 } = new MessageChannel();
  console.log(port1 instanceof MessagePort, port1 instanceof EventTarget, port1.hasRef());
  for (const value of ['a', undefined, 'b', 'c']) port1.postMessage(value);
  console.log(receiveMessageOnPort(port2), receiveMessageOnPort(port2));

  // With no listener the port stops, and the next message waits.
  console.log(await once(port2, 'message'), port2.hasRef());
  await new Promise(setImmediate);
  console.log(receiveMessageOnPort(port2), receiveMessageOnPort(port2));

  const inner = new MessageChannel();
  inner.port1.postMessage('sent before the move');
  port1.postMessage({ port: inner.port2 }, { transfer: [inner.port2] });
  inner.port2.postMessage('sent on the port that was given away');
  const event = await new Promise((resolve) => (port2.onmessage = resolve));
  port2.onmessage = null;
  console.log(
    event.type,
    event.target === port2,
    event.ports[0] === event.data.port,
    await once(event.data.port, 'message'),
  );
  console.log(receiveMessageOnPort(inner.port1));

  for (const transfers of [[port1], [inner.port2], 5]) {
    try {
      port1.postMessage(0, transfers);
    } catch (error) {
      console.log(error.name, error.message);
    }
  }

  port2.on('message', (value) => {
    console.log('message', value);
    process.nextTick(() => console.log('tick after', value));
  });
  console.log(port2.hasRef(), port2.listenerCount('message'));
  port1.postMessage(1);
  port1.postMessage(2);
  port1.close();
  port1.postMessage('after the close');
  await once(port2, 'close');

  // A port inside a message that no one will read is closed.
  const [outer, lost] = [new MessageChannel(), new MessageChannel()];
  outer.port1.postMessage(lost.port1, [lost.port1]);
  outer.port2.close();
  lost.port2.ref();
  await once(lost.port2, 'close');

  const [sender, first, second, other] = ['news', 'news', 'news', 'other'].map((name) => new BroadcastChannel(name));
  sender.postMessage(new Uint8Array([1]));
  const [mine, theirs] = await Promise.all(
    [first, second].map((channel) => new Promise((resolve) => (channel.onmessage = resolve))),
  );
  mine.data[0] = 2;
  console.log(mine.data, theirs.data, receiveMessageOnPort(sender), receiveMessageOnPort(other), other.name);
  for (const channel of [sender, first, second, other]) channel.close();
  try {
    sender.postMessage(1);
  } catch (error) {
    console.log(error.name);
  }
}

main();
