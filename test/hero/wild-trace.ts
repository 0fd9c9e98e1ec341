import { Game } from '../../src/game/game';
import { makePiece } from '../../src/game/pieces/kinds';
import { add } from '../../src/math/vector';
import type { Havok } from '../../src/physics/havok';
import { World } from '../../src/physics/world';
import { readRoom } from '../../src/room/formats/read';
import { surveyRoom } from '../../src/survey/survey';
import { startingPlaces, wildInput } from './wild-input';

/** From a capture's text to every state of the hero in two minutes of wild input, as text with all digits. */
export async function wildTrace(
  havok: Havok,
  capture: string,
  watch?: (game: Game) => void,
): Promise<string[]> {
  const { room } = await readRoom(new TextEncoder().encode(capture), {});
  const survey = await surveyRoom(room);
  const world = new World(havok);
  world.room.setMeshes(survey.collision);
  world.room.finish();
  const trace = startingPlaces(survey, 12).flatMap((start, seed) => {
    const motion = { type: 'orbit', around: start, periodS: 5 } as const;
    const pieces = [makePiece('orbiter', add(start, [0.3, 0.1, 0]), { motion })];
    const [game, input] = [new Game({ start, pieces }, world), wildInput(seed)];
    return Array.from({ length: 900 }, () => {
      const events = game.step(input.next().value);
      watch?.(game);
      return JSON.stringify([events, game.state.hero]);
    });
  });
  world.dispose();
  return trace;
}
