import { doubled } from '../../math/doubled';

/** What the top of a span is. Where two tops meet, the higher number wins. */
export const TOP = { steep: 0, added: 1, scanned: 2 } as const;

/** The numbers of one span. Its heights are in whole steps, and `next` is the span above it, or 0. */
export const SPAN = { bottom: 0, top: 1, kind: 2, next: 3, length: 4 } as const;

/** The solid stretches of each column of a grid. A span is named by where its numbers begin in `spans`. */
export class Spans {
  /** For each column, its lowest span, or 0. */
  readonly lowest: Int32Array;
  spans: Int32Array;
  private length: number = SPAN.length;

  /** Tops that are within `sliver` steps of each other count as meeting. */
  constructor(
    columns: number,
    private readonly sliver: number,
  ) {
    this.lowest = new Int32Array(columns);
    this.spans = new Int32Array(2 * SPAN.length * (columns + 1));
  }

  /** How many spans there are at most. */
  get count(): number {
    return this.length / SPAN.length;
  }

  /** Joins the span to all that it touches. */
  add(column: number, givenBottom: number, givenTop: number, givenKind: number): void {
    if (this.length === this.spans.length) this.spans = doubled(this.spans);
    const { spans } = this;
    let bottom = givenBottom;
    let top = givenTop;
    let kind = givenKind;
    let below = 0;
    let own = 0;
    let other = this.lowest[column];
    for (; other !== 0 && spans[other + SPAN.bottom] <= top; other = spans[other + SPAN.next]) {
      const otherTop = spans[other + SPAN.top];
      if (otherTop < bottom) {
        below = other;
        continue;
      }
      bottom = Math.min(bottom, spans[other + SPAN.bottom]);
      top = Math.max(top, otherTop);
      if (top - otherTop <= this.sliver) kind = Math.max(kind, spans[other + SPAN.kind]);
      own ||= other;
    }
    if (own === 0) {
      own = this.length;
      this.length += SPAN.length;
      if (below === 0) this.lowest[column] = own;
      else spans[below + SPAN.next] = own;
    }
    spans[own + SPAN.bottom] = bottom;
    spans[own + SPAN.top] = top;
    spans[own + SPAN.kind] = kind;
    spans[own + SPAN.next] = other;
  }
}
