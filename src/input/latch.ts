/** Buttons that report by events. A press counts in the next reading even if it has ended by then. */
export class Latch<Button> {
  private readonly down = new Set<Button>();
  private readonly tapped = new Set<Button>();

  press(button: Button): void {
    this.down.add(button);
    this.tapped.add(button);
  }

  lift(button: Button): void {
    this.down.delete(button);
  }

  clear(): void {
    this.down.clear();
    this.tapped.clear();
  }

  take(): Set<Button> {
    const held = new Set([...this.down, ...this.tapped]);
    this.tapped.clear();
    return held;
  }
}
