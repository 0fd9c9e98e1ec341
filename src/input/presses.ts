/** Finds the moments at which held things go down, and ignores those held over from before. */
export class Presses<Button> {
  private down = new Set<Button>();
  private before = new Set<Button>();
  private ignored = new Set<Button>();

  update(down: Iterable<Button>): void {
    this.before = this.down;
    this.down = new Set(down);
    for (const button of this.ignored) if (!this.down.has(button)) this.ignored.delete(button);
  }

  isHeld(button: Button): boolean {
    return this.down.has(button) && !this.ignored.has(button);
  }

  began(button: Button): boolean {
    return this.isHeld(button) && !this.before.has(button);
  }

  /** Whatever is down now counts again only once it has been let go. */
  ignoreHeld(): void {
    this.ignored = new Set(this.down);
  }
}
