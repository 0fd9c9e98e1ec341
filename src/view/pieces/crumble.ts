import { CRUMBLE } from '../../game/pieces/crumble';
import { pop, smooth, wave } from '../draw/ease';
import { barStroke } from '../icon';
import { COLORS, mixColors } from '../palette';
import { FLOATING } from './face';
import { cellsAlong } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const CHUNK_M = 0.1;
const CRACK_M = 0.005;
const FALL_S = 0.7;
const REBUILD_S = 0.3;
const TOASTED = mixColors(COLORS.biscuit, COLORS.cocoa, 0.2);

/** A biscuit, already broken into chunks. They rattle, then fall, and dots keep its place. */
export const crumble: Look = {
  face: {
    title: 'Crumble',
    help: 'A platform that gives way.',
    color: 'biscuit',
    icon: (color) => [barStroke(7, color), ['M12 7l-2 2.5 3 2.5M8 16v1M13 18v2M17 15v1']],
    placing: { key: '5', ...FLOATING },
  },
  shadow: BOX_SHADOW,
  draw: sketched(
    ({ status }) => (status === 'active' ? PACE.everyFrame : PACE.still),
    ({ brush, glows, color, piece, status, age, time }) => {
      const [width, height, depth] = piece.size;
      const [columns, rows] = [cellsAlong(width, CHUNK_M, 5), cellsAlong(depth, CHUNK_M, 5)];
      const [chunkX, chunkZ] = [width / columns.length - CRACK_M, depth / rows.length - CRACK_M];
      const shake = status === 'active' ? 0.4 + Math.min(1, age / CRUMBLE.shakeS) : 0;
      const fallS = status === 'gone' ? Math.min(age, FALL_S) : 0;
      const scale = status === 'idle' ? pop(age / REBUILD_S) : 1 - smooth(fallS / FALL_S);
      columns.forEach((x, column) =>
        rows.forEach((z, row) => {
          const quirk = wave(0.37 * column + 0.61 * row + 0.1);
          const rattle = shake * wave(11 * time + quirk + 0.2);
          brush.place([x, 0, z]);
          if (status === 'gone') glows.add('dot', color, brush.here(), 0.016, 0.8);
          brush
            .move([x * fallS, -(2 + quirk) * fallS * fallS, z * fallS])
            .turn({ roll: 5 * rattle + 200 * quirk * fallS, pitch: 3 * shake * quirk + 120 * fallS })
            .scale(scale)
            .add('box', (column + row) % 2 ? TOASTED : color, [0, 0, 0], [chunkX, height, chunkZ], {
              bevel: 0.011,
            })
            .add(
              'wedge',
              COLORS.cocoa,
              [0.2 * quirk * chunkX, height / 2, 0.2 * wave(quirk) * chunkZ],
              [0.026, 0.01, 0.024],
              {
                yaw: 170 * quirk,
                corner: 0.009,
              },
            );
        }),
      );
    },
  ),
};
