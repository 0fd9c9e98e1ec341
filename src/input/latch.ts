/** More presses than this between two readings are mashing, and would only arrive late. */
const MOST_WAITING = 2;

/** Buttons that report by events. Each press is read as one, however short it was and however slow the frames. */
export class Latch<Button> {
  private readonly down = new Set<Button>();
  private readonly waiting = new Map<Button, number>();
  private lastRead: ReadonlySet<Button> = new Set();

  press(button: Button): void {
    if (this.down.has(button)) return;
    this.down.add(button);
    this.waiting.set(button, Math.min(MOST_WAITING, (this.waiting.get(button) ?? 0) + 1));
  }

  lift(button: Button): void {
    this.down.delete(button);
  }

  clear(): void {
    this.down.clear();
    this.waiting.clear();
  }

  take(): ReadonlySet<Button> {
    const isAsItWas = this.waiting.size === 0 && this.down.size === 0 && this.lastRead.size === 0;
    if (isAsItWas) return this.lastRead;
    const held = new Set(this.down);
    for (const [button, presses] of this.waiting) {
      if (this.lastRead.has(button)) {
        // It must be read as up once, or the new press would pass for the old one.
        held.delete(button);
        continue;
      }
      held.add(button);
      if (presses > 1) this.waiting.set(button, presses - 1);
      else this.waiting.delete(button);
    }
    this.lastRead = held;
    return held;
  }
}
