import type { Vec3 } from '../../math/vector';
import type { Brush } from './brush';
import type { Glows } from './glows';
import { Tracing } from './tracing';

function traceInto(paper: Tracing | null, zoom: number, brush: Brush, glows: Glows | null): void {
  brush.tracing = paper;
  brush.zoom = zoom;
  if (glows) glows.tracing = paper;
}

/** Runs `draw` with the pens on a tracing. Inside it, the brush's present frame counts as the room. */
export function trace(tracing: Tracing, brush: Brush, glows: Glows | null, draw: () => void): void {
  const { tracing: outer, zoom } = brush;
  tracing.clear();
  traceInto(tracing, 1, brush, glows);
  try {
    draw();
  } finally {
    traceInto(outer, zoom, brush, glows);
  }
}

/**
 * Solid parts that are always the same. They are described once, and then drawn in the brush's frame, which is left as
 * it was. Given a point of that frame, they are drawn there, at a size of their own.
 */
export function modelled(draw: (brush: Brush) => void): (brush: Brush, at?: Vec3, size?: number) => void {
  let tracing: Tracing | undefined;
  const describe = (brush: Brush): Tracing => {
    const paper = new Tracing();
    trace(paper, brush, null, () => draw(brush));
    return paper;
  };
  return (brush, at, size) => void brush.addTracing((tracing ??= describe(brush)), at, size);
}
