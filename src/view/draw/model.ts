import type { Brush } from './brush';
import type { Glows } from './glows';
import { Tracing } from './tracing';

/** Runs `draw` with the pens on a tracing. Inside it, the brush's present frame counts as the room. */
export function trace(tracing: Tracing, brush: Brush, glows: Glows | null, draw: () => void): void {
  const { tracing: outer, zoom } = brush;
  const traceInto = (paper: Tracing | null, by: number): void => {
    brush.tracing = paper;
    brush.zoom = by;
    if (glows) glows.tracing = paper;
  };
  tracing.clear();
  traceInto(tracing, 1);
  try {
    draw();
  } finally {
    traceInto(outer, zoom);
  }
}

/** Solid parts that are always the same. They are described once, and then drawn in the brush's frame, which is left as it was. */
export function modelled(draw: (brush: Brush) => void): (brush: Brush) => void {
  let tracing: Tracing | undefined;
  const describe = (brush: Brush): Tracing => {
    const paper = new Tracing();
    trace(paper, brush, null, () => draw(brush));
    return paper;
  };
  return (brush) => void brush.addTracing((tracing ??= describe(brush)));
}
