/** Some of the ground's spots, for asking which are among them. A `Set` of thousands takes many times as long to make. */
export class SpotSet {
  private readonly first: number;
  private readonly bits: Int32Array;

  constructor(spots: readonly number[]) {
    let first = spots.length > 0 ? spots[0] : 0;
    let last = first;
    for (const spot of spots) {
      first = Math.min(first, spot);
      last = Math.max(last, spot);
    }
    this.first = first;
    this.bits = new Int32Array(((last - first) >> 5) + 1);
    for (const spot of spots) this.bits[(spot - first) >> 5] |= 1 << (spot - first);
  }

  has(spot: number): boolean {
    const at = spot - this.first;
    return at >= 0 && at >> 5 < this.bits.length && (this.bits[at >> 5] & (1 << at)) !== 0;
  }
}
