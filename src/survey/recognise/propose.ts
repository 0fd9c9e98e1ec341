// Rough moves that might lay one scan on another: headings from the walls, heights from the level
// surfaces, and for each pair of those the shifts that most wall samples vote for.
import { yawOf } from '../../math/pose';
import { dot, flatLength } from '../../math/vector';
import { groupBy, isLevel, isUpright, mover, spreadOver, type Cloud, type Move, type Sample } from './cloud';
import { cellKey } from './signature';

const HEADINGS = { count: 6, apartDeg: 12 };
const HEIGHTS = { count: 3, apartBins: 4, binM: 0.03 };
const SHIFTS = { count: 3, apartCells: 2.5 };
const VOTERS = 400;
const PARALLEL_COSINE = 0.94;
/** A peak lower than this share of the highest is not tried. */
const LEAST_PEAK_SHARE = 0.2;

type Histogram = Map<number, number>;

export function proposeMoves(from: Cloud, onto: Cloud): Move[] {
  const voters = spreadOver(from.samples.filter(isUpright), VOTERS);
  const rows = groupBy(onto.samples.filter(isUpright), ({ point }) => Math.round(point[1] / onto.spacing));
  const rises = proposeRises(from, onto);
  return proposeHeadings(from, onto).flatMap((yaw) =>
    rises.flatMap((rise) => {
      const turned = voters.map(mover({ yaw, shift: [0, rise, 0] }));
      return voteForShifts(turned, rows, onto.spacing).map(([x, z]): Move => ({ yaw, shift: [x, rise, z] }));
    }),
  );
}

function addTo(histogram: Histogram, bin: number, weight: number): void {
  histogram.set(bin, (histogram.get(bin) ?? 0) + weight);
}

function histogramOf(samples: Sample[], binOf: (sample: Sample) => number): Histogram {
  const histogram: Histogram = new Map();
  for (const sample of samples) addTo(histogram, Math.round(binOf(sample)), sample.area);
  return histogram;
}

/** Adds to `sums` how well the two agree at each offset, blurred by a bin to either side. */
function correlate(
  from: Histogram,
  onto: Histogram,
  sums: Histogram,
  wrap = (offset: number): number => offset,
): Histogram {
  const sharp: Histogram = new Map();
  for (const [bin, weight] of from) {
    for (const [other, otherWeight] of onto) addTo(sharp, wrap(other - bin), weight * otherWeight);
  }
  for (const [offset, sum] of sharp) {
    for (const blur of [-1, 0, 0, 1]) addTo(sums, wrap(offset + blur), sum);
  }
  return sums;
}

function peaksOf(histogram: Histogram, count: number, areNear: (a: number, b: number) => boolean): number[] {
  const ranked = [...histogram].sort((a, b) => b[1] - a[1]);
  const peaks: number[] = [];
  for (const [bin, weight] of ranked) {
    if (peaks.length === count || weight < LEAST_PEAK_SHARE * ranked[0][1]) break;
    if (!peaks.some((peak) => areNear(peak, bin))) peaks.push(bin);
  }
  return peaks;
}

function proposeHeadings(...clouds: [Cloud, Cloud]): number[] {
  const [from, onto] = clouds.map(({ samples }) =>
    histogramOf(samples.filter(isUpright), ({ normal }) => yawOf(normal)),
  );
  const wrap = (degrees: number): number => (degrees + 720) % 360;
  const areNear = (a: number, b: number): boolean => Math.min(wrap(a - b), wrap(b - a)) < HEADINGS.apartDeg;
  return peaksOf(correlate(from, onto, new Map(), wrap), HEADINGS.count, areNear);
}

function proposeRises(...clouds: [Cloud, Cloud]): number[] {
  const sums: Histogram = new Map();
  for (const facing of [1, -1]) {
    const [from, onto] = clouds.map(({ samples }) =>
      histogramOf(
        samples.filter((sample) => isLevel(sample) && sample.normal[1] * facing > 0),
        ({ point }) => point[1] / HEIGHTS.binM,
      ),
    );
    correlate(from, onto, sums);
  }
  return peaksOf(sums, HEIGHTS.count, (a, b) => Math.abs(a - b) < HEIGHTS.apartBins).map(
    (bin) => bin * HEIGHTS.binM,
  );
}

/** Each voter might be any sample at its height that faces its way. */
function voteForShifts(
  voters: Sample[],
  rows: Map<number, Sample[]>,
  spacing: number,
): [x: number, z: number][] {
  const tallies = new Map<number, { x: number; z: number; votes: number }>();
  for (const { point, normal } of voters) {
    for (const other of rows.get(Math.round(point[1] / spacing)) ?? []) {
      if (dot(normal, other.normal) < PARALLEL_COSINE) continue;
      const x = Math.round((other.point[0] - point[0]) / spacing);
      const z = Math.round((other.point[2] - point[2]) / spacing);
      const tally = tallies.get(cellKey(x, 0, z));
      if (tally) tally.votes++;
      else tallies.set(cellKey(x, 0, z), { x, z, votes: 1 });
    }
  }
  // The true shift may fall between cells, so each square of four is counted together.
  const cells = [...tallies.values()];
  const votesAt = (x: number, z: number): number => tallies.get(cellKey(x, 0, z))?.votes ?? 0;
  const squares: Histogram = new Map(
    cells.map(({ x, z, votes }, at) => [
      at,
      votes + votesAt(x + 1, z) + votesAt(x, z + 1) + votesAt(x + 1, z + 1),
    ]),
  );
  const areNear = (a: number, b: number): boolean =>
    flatLength(cells[a].x - cells[b].x, cells[a].z - cells[b].z) < SHIFTS.apartCells;
  return peaksOf(squares, SHIFTS.count, areNear).map((at) => [
    (cells[at].x + 0.5) * spacing,
    (cells[at].z + 0.5) * spacing,
  ]);
}
