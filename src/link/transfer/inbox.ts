import { TRANSFER } from '../limits';
import type { Cargo, MessageOf } from '../messages';
import type { Peer } from '../peer';

const PROBLEM_LENGTH = 500;

interface Arrival extends MessageOf<'begin'> {
  chunks: MessageOf<'chunk'>['bytes'][];
  got: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** Gathers what comes in chunks. It hands on only what is whole: of anything cut off, nothing is left. */
export class Inbox {
  private readonly arrivals = new Map<Cargo['kind'], Arrival>();

  /** If `take` rejects, the sender is told why. */
  constructor(
    private readonly peer: Peer,
    private readonly take: (cargo: Cargo, whole: Blob) => Promise<void>,
  ) {
    peer.on('begin', (begin) => {
      this.drop(begin.cargo.kind);
      this.awaitMore({ ...begin, chunks: [], got: 0 });
    });
    peer.on('chunk', (chunk) => this.add(chunk));
    peer.onPresence(() => [...this.arrivals.keys()].forEach((kind) => this.drop(kind)));
  }

  private awaitMore(arrival: Arrival): void {
    arrival.timer = setTimeout(() => this.drop(arrival.cargo.kind), 1000 * TRANSFER.silenceS);
    this.arrivals.set(arrival.cargo.kind, arrival);
  }

  private drop(kind: Cargo['kind']): void {
    clearTimeout(this.arrivals.get(kind)?.timer);
    this.arrivals.delete(kind);
  }

  private add({ id, offset, bytes }: MessageOf<'chunk'>): void {
    const arrival = [...this.arrivals.values()].find((each) => each.id === id);
    if (arrival) this.drop(arrival.cargo.kind);
    const end = offset + bytes.byteLength;
    const isNext = arrival?.got === offset && end <= arrival.size;
    // Tiny chunks would cost far more memory than their size.
    if (!isNext || (end < arrival.size && bytes.byteLength < TRANSFER.chunkBytes))
      return this.peer.send({
        type: 'done',
        id,
        problem: 'A part went missing on the way, so nothing was saved. Send it again.',
      });
    arrival.chunks.push(bytes);
    arrival.got = end;
    this.peer.send({ type: 'got', id, size: end });
    if (end < arrival.size) this.awaitMore(arrival);
    else void this.finish(arrival);
  }

  private async finish({ id, cargo, chunks }: Arrival): Promise<void> {
    try {
      await this.take(cargo, new Blob(chunks));
      this.peer.send({ type: 'done', id });
    } catch (error) {
      const problem = `The other device could not take it. ${error instanceof Error ? error.message : ''}`;
      this.peer.send({ type: 'done', id, problem: problem.slice(0, PROBLEM_LENGTH) });
    }
  }
}
