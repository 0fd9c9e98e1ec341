import { InputError } from '../../input-error';
import { headOf } from '../bytes';
import { WHAT_IS_READ } from '../errors';
import type { Format } from '../format';
import { gltfText } from '../gltf/gltf';
import { metaScene } from './meta-scene';
import { mruk } from './mruk';
import { parseJson } from './parse';
import { roomPlan } from './roomplan';
import { isJsonObject, type JsonObject } from './schema';

const LAYOUTS: Format<JsonObject>[] = [metaScene, mruk, roomPlan, gltfText];

export const json: Format = {
  matches: (text) => /^\s*(\/\/.*\r?\n\s*)*[{[]/.test(headOf(text)),
  read(text, options) {
    const content = parseJson(text);
    const layout = isJsonObject(content) && LAYOUTS.find(({ matches }) => matches(content));
    if (!layout) throw new InputError(`This is JSON, but not a room. ${WHAT_IS_READ}`);
    return layout.read(content, options);
  },
};
