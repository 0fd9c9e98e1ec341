import { quote, suggest, type Mistake } from '../format/mistake';
import { START, type Level } from '../format/schema';
import { checkImage, PICTURE_LIMITS } from './image';

/** What is wrong with pictures that have the right shape. */
export function* pictureMistakes({ pictures = [], places = {}, groups = {} }: Level): Generator<Mistake> {
  const known = [START, ...Object.keys(places), ...Object.keys(groups)];
  const { charactersInAll } = PICTURE_LIMITS;
  let characters = 0;
  for (const [index, { image, near, as }] of pictures.entries()) {
    const at = (key: string, message: string): Mistake => ({ path: ['pictures', index, key], message });
    if (near !== undefined && !known.includes(near))
      yield at('near', `There is no place called ${quote(near)}.${suggest(near, known)}`);
    if (as === 'reward' && near === START)
      yield at('near', 'A reward is unwrapped when the hero reaches its place, so that cannot be the start.');
    characters += image.length;
    if (characters > charactersInAll) {
      yield at('image', `A level's images can take ${charactersInAll} characters in all. Make them smaller.`);
      return;
    }
    const checked = checkImage(image);
    if (!checked.ok) yield at('image', checked.reason);
  }
}
