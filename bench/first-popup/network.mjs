// A slow phone network, as a proxy on loopback. Chromium's own throttling works on whole responses, and can charge twice for one.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const ROUND_TRIP_MS = 150;
const DOWN_BITS = 1.6e6;
const UP_BITS = 750e3;
const PACKET_BYTES = 1460;

/** One direction of the link, which all connections share. It sends a packet when the one before has left. */
function createLink(bitsPerSecond) {
  const inFlight = [];
  let freeAt = 0;
  let timer;

  function deliverDue() {
    while (inFlight[0]?.due <= performance.now()) inFlight.shift().deliver();
    timer = inFlight[0] && setTimeout(deliverDue, inFlight[0].due - performance.now());
  }

  return (bytes, deliver) => {
    freeAt = Math.max(freeAt, performance.now()) + (bytes * 8 * 1000) / bitsPerSecond;
    inFlight.push({ due: freeAt + ROUND_TRIP_MS / 2, deliver });
    if (!timer) deliverDue();
  };
}

function carry(from, to, send) {
  from.on('data', (data) => {
    for (let start = 0; start < data.length; start += PACKET_BYTES) {
      const packet = data.subarray(start, start + PACKET_BYTES);
      send(packet.length, () => to.write(packet));
    }
  });
  from.on('close', () => send(0, () => to.destroy()));
  // The other end has gone, which `close` deals with.
  from.on('error', () => {});
}

/** Passes a new loopback port on to `port`, at 1.6 Mbit/s and 150 ms a round trip. */
export async function slowDown(port) {
  const down = createLink(DOWN_BITS);
  const up = createLink(UP_BITS);
  const proxy = createServer({ noDelay: true }, (browser) => {
    const server = connect({ port, host: '127.0.0.1', noDelay: true });
    carry(browser, server, up);
    carry(server, browser, down);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return { port: proxy.address().port, close: () => proxy.close() };
}
