/** What a player, or the bot, asks of the hero for one step. */
export interface Intent {
  /** The stick's direction in room space, of length at most 1. */
  x: number;
  z: number;
  jump: boolean;
  crouch: boolean;
}

export const NO_INTENT: Intent = { x: 0, z: 0, jump: false, crouch: false };
