/** Vectors, rotations and colours. */
const LONGEST = 4;

function packed(numbers: number[]): number[] {
  if (numbers.length === 2) return [numbers[0], numbers[1]];
  return numbers.length === 3
    ? [numbers[0], numbers[1], numbers[2]]
    : [numbers[0], numbers[1], numbers[2], numbers[3]];
}

const isVector = (value: object): value is number[] =>
  Array.isArray(value) &&
  value.length > 1 &&
  value.length <= LONGEST &&
  value.every((part) => typeof part === 'number');

/**
 * Replaces the vectors within what has come from another thread by equal ones, in place. V8 receives each number of an array as an
 * object of its own. Code that has met one such array then makes all of its vectors that way, which doubles their garbage.
 */
export function repack<Answer>(answer: Answer, done = new Map<object, unknown>()): Answer {
  if (typeof answer !== 'object' || !answer || ArrayBuffer.isView(answer)) return answer;
  if (done.has(answer)) return done.get(answer) as Answer;
  const result = isVector(answer) ? (packed(answer) as Answer) : answer;
  done.set(answer, result);
  if (result !== answer) return result;
  if (Array.isArray(answer)) {
    for (let at = 0; at < answer.length; at++)
      if (typeof answer[at] === 'object') answer[at] = repack<unknown>(answer[at], done);
  } else
    for (const key in answer) if (typeof answer[key] === 'object') answer[key] = repack(answer[key], done);
  return answer;
}
