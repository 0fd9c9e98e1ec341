import { checked, fieldOf } from '../room/checked';
import { InputError } from '../room/input-error';
import { RULES_VERSION } from '../room/rules-version';
import { decodeText } from '../room/text';
import { RUN_FORMAT, RUN_LIMITS, type Run } from './run-format';
import { runSchema } from './run-schema';

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The run file is empty. Save the run again.');
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as SyntaxError).message.replace(/\s+/g, ' ');
    const position = /at position (\d+)/.exec(message);
    const where = position ? `, at line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new InputError(`The run is not valid JSON${where} (${message}). Mend it, or save the run again.`);
  }
}

/** Why only a later Roomhop can play this run, if that is so. */
export function tooNewReason(run: unknown): string | undefined {
  const [format, rules] = [fieldOf(run, 'format'), fieldOf(run, 'rulesVersion')];
  if (typeof format === 'number' && format > RUN_FORMAT)
    return `The run has format ${format}, which is newer than this Roomhop reads (${RUN_FORMAT}). Update Roomhop.`;
  if (typeof rules === 'number' && rules > RULES_VERSION)
    return `The run was played by version ${rules} of the rules, which is newer than this Roomhop knows (${RULES_VERSION}). Update Roomhop.`;
  return undefined;
}

/** Checks a value from outside, and returns it as a run. */
export function parseRun(value: unknown): Run {
  const tooNew = tooNewReason(value);
  if (tooNew) throw new InputError(tooNew);
  if (fieldOf(value, 'course') === undefined && fieldOf(value, 'inputs') === undefined) {
    throw new InputError(
      'This is not a run: it has no "course" and no "inputs". "roomhop check --out DIR" writes runs.',
    );
  }
  return checked('The run', runSchema, value);
}

export function checkRunSize(byteCount: number): void {
  if (byteCount <= RUN_LIMITS.bytes) return;
  throw new InputError(
    `The file is over ${RUN_LIMITS.bytes / 1024 / 1024} MB, the limit for a run. Is it a room?`,
  );
}

export function readRun(source: Uint8Array | string): Run {
  checkRunSize(source.length);
  return parseRun(
    parseJson(typeof source === 'string' ? source.replace(/^\uFEFF+/, '') : decodeText(source)),
  );
}

/** JSON with one piece, input, shot or hand on each line. */
export function writeRun({ course: { pieces, ...course }, inputs, shots, hands, ...head }: Run): string {
  const fields = (object: object): string => JSON.stringify(object).slice(1, -1);
  const lines = (items: unknown[]): string =>
    `[${items.map((item) => `\n${JSON.stringify(item)}`).join(',')}]`;
  const tail = (shots ? `,\n"shots":${lines(shots)}` : '') + (hands ? `,\n"hands":${lines(hands)}` : '');
  return `{${fields(head)},\n"course":{${fields(course)},"pieces":${lines(pieces)}},\n"inputs":${lines(inputs)}${tail}}\n`;
}
