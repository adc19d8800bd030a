/**
 * Tells every open tab what happens, over WebSockets. A browser allows only six HTTP connections to one server, so a
 * stream for each tab would leave none for reading and saving. It counts WebSockets apart, and allows 200 or more.
 *
 * Only the server speaks, so this is the small part of RFC 6455 that sends text. Nothing that arrives is ever read.
 */
import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { ServedEvent } from '../../core/live/served.ts';
import { Refusal } from './refusal.ts';

const HANDSHAKE_SUFFIX = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';
const WHOLE_TEXT = 0x81;
const CLOSE_FRAME = Buffer.of(0x88, 0);
/** A tab that has fallen this far behind is frozen. It connects again when it wakes. */
const MOST_UNSENT_BYTES = 1 << 20;

/** A length below 126 stands in the second byte. There, 126 announces one of two bytes, and 127 one of eight. */
function textFrame(text: string): Buffer {
  const payload = Buffer.from(text);
  const { length } = payload;
  if (length < 126) return Buffer.concat([Buffer.of(WHOLE_TEXT, length), payload]);
  const written = Buffer.alloc(8);
  written.writeBigUInt64BE(BigInt(length));
  const isShort = length <= 0xffff;
  return Buffer.concat([Buffer.of(WHOLE_TEXT, isShort ? 126 : 127), written.subarray(isShort ? 6 : 0), payload]);
}

export class EventSockets {
  readonly #sockets = new Set<Duplex>();

  /** Takes over a connection that has passed the guards, and sends it `first`. */
  accept({ headers }: IncomingMessage, socket: Duplex, first: readonly ServedEvent[]): void {
    const key = headers['sec-websocket-key'];
    if (key === undefined || headers.upgrade?.toLowerCase() !== 'websocket')
      throw new Refusal(400, 'This is not a WebSocket handshake.');
    const proof = createHash('sha1').update(`${key}${HANDSHAKE_SUFFIX}`).digest('base64');
    const lines = ['Upgrade: websocket', 'Connection: Upgrade', `Sec-WebSocket-Accept: ${proof}`];
    socket.write(['HTTP/1.1 101 Switching Protocols', ...lines, '', ''].join('\r\n'));
    for (const event of first) socket.write(textFrame(JSON.stringify(event)));

    this.#sockets.add(socket);
    const hangUp = (): void => {
      if (this.#sockets.delete(socket)) socket.end(CLOSE_FRAME, () => socket.destroy());
    };
    // The page sends nothing but its goodbye.
    socket.on('data', hangUp).on('end', hangUp);
    socket.on('close', () => this.#sockets.delete(socket));
  }

  send(event: ServedEvent): void {
    const frame = textFrame(JSON.stringify(event));
    for (const socket of this.#sockets) {
      if (socket.writableLength > MOST_UNSENT_BYTES) socket.destroy();
      else socket.write(frame);
    }
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}
