import type { Help } from '../../game/hands/at-work';
import type { Hero } from '../../hero/hero';
import type { Guide } from '../../level/show-the-way';
import type { Companion } from '../../shell/play/play';

/** The bot's ghost, leading the way. */
export class GuideGhost implements Companion {
  private at = 0;

  constructor(private readonly guide: Guide) {}

  get previous(): Hero {
    return this.guide.heroes[Math.max(0, this.at - 1)];
  }

  get current(): Hero {
    return this.guide.heroes[this.at];
  }

  get help(): Help {
    return this.guide.help[this.at];
  }

  get isDone(): boolean {
    return this.at >= this.guide.heroes.length - 1;
  }

  step(): void {
    if (!this.isDone) this.at++;
  }
}
