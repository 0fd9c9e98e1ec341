/** Finds the moments at which held things go down, and ignores those held over from before. */
export class Presses<Button> {
  private down: readonly Button[] = [];
  private before: readonly Button[] = [];
  private ignored: readonly Button[] = [];

  update(down: readonly Button[]): void {
    this.before = this.down;
    this.down = down;
    if (this.ignored.length > 0) this.ignored = this.ignored.filter((button) => this.down.includes(button));
  }

  isHeld(button: Button): boolean {
    return this.down.includes(button) && !this.ignored.includes(button);
  }

  began(button: Button): boolean {
    return this.isHeld(button) && !this.before.includes(button);
  }

  /** Whatever is down now counts again only once it has been let go. */
  ignoreHeld(): void {
    this.ignored = this.down;
  }
}
