import { meshesOf, type Room } from '../src/room/room';
import { transformRoom } from '../src/room/transform';
import { surveyRoom } from '../src/survey/survey';
import { sampleRoom } from '../test/support/samples';
import { percentile, type Row } from './report';

const ACROSS = 4;
const PITCH_M = [3.4, 5.6];
const MOST_TIMES = 1.25;

async function surveyMs(room: Room): Promise<number> {
  const began = performance.now();
  await surveyRoom({ parts: [...room.parts] });
  return performance.now() - began;
}

/** A floor of offices should cost no more than its offices do one by one. */
export default async function (): Promise<Row[]> {
  const office = { parts: meshesOf(await sampleRoom('office_large')) };
  const copies = Array.from({ length: ACROSS * ACROSS }, (_, at) =>
    transformRoom(office, {
      position: [PITCH_M[0] * (at % ACROSS), 0, PITCH_M[1] * Math.floor(at / ACROSS)],
      rotation: [0, 0, 0, 1],
    }),
  );
  const alone = [];
  for (const copy of copies) alone.push(await surveyMs(copy));
  const baseline = copies.length * percentile(alone, 0.5);
  const ours = await surveyMs({ parts: copies.flatMap(({ parts }) => parts) });
  const name = `survey of ${copies.length} offices as one scan, against one by one`;
  return [
    { name, unit: 'ms', ours, baseline, target: `at most ${MOST_TIMES}`, met: ours <= MOST_TIMES * baseline },
  ];
}
