import { LINK_LIMITS } from '../../../link/limits';
import { TokenBucket } from '../../../link/token-bucket';

/** Counts wrong codes by address, so that connecting again gains nothing. */
export class Guesses {
  private readonly all = new TokenBucket(LINK_LIMITS.allWrongCodes);
  private readonly byAddress = new Map<string, TokenBucket>();

  mayGuess(address: string): boolean {
    return this.all.waitMs() === 0 && !this.byAddress.get(address)?.waitMs();
  }

  countWrong(address: string): void {
    for (const [each, bucket] of this.byAddress) if (bucket.isFull) this.byAddress.delete(each);
    const bucket = this.byAddress.get(address) ?? new TokenBucket(LINK_LIMITS.wrongCodes);
    this.byAddress.set(address, bucket);
    bucket.take();
    this.all.take();
  }
}
