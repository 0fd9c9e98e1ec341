import { AT_REST, type Reading } from './device';
import type { Action, Aim, Pointer, Reach, Stick } from './frame';

type Offered = Omit<Pointer, 'justSelected'>;

/** Shared by every frame that has none, and so never added to. */
const NONE: never[] = [];

function addStick(sum: Stick, stick: Stick | undefined): void {
  if (!stick) return;
  sum[0] += stick[0];
  sum[1] += stick[1];
}

const toPointer = ({ hand, ray, selecting, squeezing }: Offered): Pointer => ({
  hand,
  ray,
  selecting,
  squeezing,
  justSelected: false,
});

const isFirstOfHand = ({ hand }: Pointer, at: number, all: Pointer[]): boolean =>
  all.findIndex((other) => other.hand === hand) === at;

/** What several devices read in one frame, as one reading. Where only one can have its way, the first to be added does. */
export class Merged {
  readonly move: Stick = [0, 0];
  readonly look: Stick = [0, 0];
  zoom = 0;
  held: readonly Action[] = NONE;
  aim: Aim | null = null;
  /** At most one for each hand: a phone can be held in place of a controller. */
  pointers: Pointer[] = NONE;
  reaches: Reach[] = NONE;
  private isFiring = false;

  /** `touched` says whether the player is using that device. */
  add({ reading, touched }: { reading: Reading | null; touched: boolean }): void {
    if (!reading || reading === AT_REST) return;
    const { move, look, zoom, held, aim, pointers, reaches } = reading;
    addStick(this.move, move);
    addStick(this.look, look);
    this.zoom += zoom ?? 0;
    if (held?.length) this.held = this.held.concat(held);
    if (reaches?.length) this.reaches = this.reaches === NONE ? reaches : this.reaches.concat(reaches);
    if (pointers?.length) this.addPointers(pointers.map(toPointer));
    if (!aim || this.isFiring) return;
    // With two players, the shot goes where the one who fired is pointing.
    this.isFiring = !!held?.includes('fire');
    if (this.isFiring || (touched && !this.aim)) this.aim = aim;
  }

  private addPointers(added: Pointer[]): void {
    const all = this.pointers === NONE ? added : this.pointers.concat(added);
    const isPair = all.length === 2 && all[0].hand !== all[1].hand;
    this.pointers = isPair ? all : all.filter(isFirstOfHand);
  }
}
