export interface Rate {
  perSecond: number;
  /** How much may be spent at once after a rest. */
  burst: number;
}

/** An allowance that refills at a steady rate. */
export class TokenBucket {
  private tokens: number;
  private filledAtMs = performance.now();

  constructor(private readonly rate: Rate) {
    this.tokens = rate.burst;
  }

  get isFull(): boolean {
    return this.waitMs(this.rate.burst) === 0;
  }

  /** How long until `amount` can be taken. */
  waitMs(amount = 1): number {
    const [nowMs, { perSecond, burst }] = [performance.now(), this.rate];
    this.tokens = Math.min(burst, this.tokens + (perSecond * (nowMs - this.filledAtMs)) / 1000);
    this.filledAtMs = nowMs;
    return (1000 * Math.max(0, amount - this.tokens)) / perSecond;
  }

  /** Gives false, and takes nothing, if there is not that much. */
  take(amount = 1): boolean {
    const isThere = this.waitMs(amount) === 0;
    if (isThere) this.tokens -= amount;
    return isThere;
  }
}
