import { InputError } from '../../room/input-error';
import { TRANSFER } from '../limits';
import type { Cargo } from '../messages';
import type { Peer } from '../peer';
import { TokenBucket } from '../token-bucket';

const MB = 1024 * 1024;
const CUT_OFF = 'The link was cut off, so nothing was saved on the other device. Send it again.';

/** One allowance for the whole page, as the server's is for the connection. */
const pace = new TokenBucket(TRANSFER.bytes);

interface Sending {
  got: number;
  /** Set at the end, with or without a problem. */
  outcome?: { problem?: string };
  wake(): void;
}

/** Sends what is too large for one message. Only a few chunks are ever under way, so other messages get by. */
export class Outbox {
  private readonly sendings = new Map<number, Sending>();
  private readonly queues = new Map<Cargo['kind'], Promise<unknown>>();
  private lastId = 0;

  constructor(private readonly peer: Peer) {
    peer.on('got', ({ id, size }) => this.update(id, { got: size }));
    peer.on('done', ({ id, problem }) => this.update(id, { outcome: { problem } }));
    peer.onPresence(() => {
      for (const id of this.sendings.keys()) this.update(id, { outcome: { problem: CUT_OFF } });
    });
  }

  /** Resolves once the other device has taken it in. One of each kind goes at a time. */
  send(cargo: Cargo, bytes: Uint8Array<ArrayBuffer>, onProgress?: (fraction: number) => void): Promise<void> {
    const before = this.queues.get(cargo.kind) ?? Promise.resolve();
    const sent = before.then(() => this.sendNow(cargo, bytes, onProgress));
    this.queues.set(cargo.kind, Promise.allSettled([sent]));
    return sent;
  }

  private async sendNow(
    cargo: Cargo,
    bytes: Uint8Array<ArrayBuffer>,
    onProgress?: (fraction: number) => void,
  ): Promise<void> {
    const { chunkBytes, chunksInFlight, mostBytes, silenceS, finishS } = TRANSFER;
    if (bytes.length > mostBytes[cargo.kind])
      throw new InputError(
        `This ${cargo.kind} is too large to send: the limit is ${mostBytes[cargo.kind] / MB} MB.`,
      );
    if (!this.peer.isHere.peek()) throw new InputError(CUT_OFF);
    const [id, sending]: [number, Sending] = [++this.lastId, { got: 0, wake: () => undefined }];
    this.sendings.set(id, sending);
    this.peer.send({ type: 'begin', id, cargo, size: bytes.length });
    for (let offset = 0; offset < bytes.length && !sending.outcome;) {
      const chunk = bytes.subarray(offset, offset + chunkBytes);
      if (offset - sending.got >= chunksInFlight * chunkBytes) await this.untilNews(id, silenceS);
      else if (!pace.take(chunk.length))
        await new Promise((resolve) => setTimeout(resolve, pace.waitMs(chunk.length)));
      else {
        this.peer.send({ type: 'chunk', id, offset, bytes: chunk });
        offset += chunk.length;
        onProgress?.(offset / bytes.length);
      }
    }
    while (!sending.outcome) await this.untilNews(id, sending.got < bytes.length ? silenceS : finishS);
    this.sendings.delete(id);
    if (sending.outcome.problem !== undefined) throw new InputError(sending.outcome.problem);
  }

  private async untilNews(id: number, patienceS: number): Promise<void> {
    const outcome = {
      problem: 'The other device stopped answering. Check that its page is open, and send it again.',
    };
    const timer = setTimeout(() => this.update(id, { outcome }), 1000 * patienceS);
    await new Promise<void>((resolve) => (this.sendings.get(id)!.wake = resolve));
    clearTimeout(timer);
  }

  private update(id: number, change: Partial<Sending>): void {
    const sending = this.sendings.get(id);
    if (sending && !sending.outcome) Object.assign(sending, change).wake();
  }
}
