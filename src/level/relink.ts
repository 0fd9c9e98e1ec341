import type { Fit } from './fit-result';

/** A plan knows its pieces by identity, which a trip through JSON, such as a backup, does not keep. */
export function relinkPieces(fit: Fit): Fit {
  const pieces = new Map(fit.course.pieces.map((piece) => [JSON.stringify(piece), piece]));
  const relink = <Value>(value: Value): Value => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(relink) as Value;
    if ('solid' in value) return (pieces.get(JSON.stringify(value)) ?? value) as Value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, relink(part)])) as Value;
  };
  const { plan, trinkets } = fit.basis;
  return { ...fit, basis: { ...fit.basis, ...relink({ plan, trinkets }) } };
}
