import Sequencer from '@jest/test-sequencer';

/** The slowest files, slowest first. With no earlier run to go by, Jest would take a short file for a quick one. */
const SLOWEST = [
  'journeys/hand.',
  'journeys/worlds',
  'devices/profiles',
  'journeys/editor',
  'real-rooms/more-rooms',
  'browser/headset',
  'browser/desktop',
  'real-rooms/released-levels',
  'real-rooms/levels',
  'package/',
  'journeys/campaign',
  'level/campaign',
  'browser/view',
  'real-rooms/formats',
  'real-rooms/soak',
  'journeys/',
  'devices/',
  'browser/',
  'test/level/',
];

function rankOf({ path }) {
  const rank = SLOWEST.findIndex((part) => path.replaceAll('\\', '/').includes(part));
  return rank < 0 ? SLOWEST.length : rank;
}

/** Starts slow files early, so that no core idles at the end while one of them runs alone. */
export default class SlowestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}
