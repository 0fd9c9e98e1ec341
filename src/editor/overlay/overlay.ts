import type { Node } from '@babylonjs/core/node';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Fit, Misfit } from '../../level/fit-result';
import { START } from '../../level/format/schema';
import { distance, raise, type Vec3 } from '../../math/vector';
import { Brush } from '../../view/draw/brush';
import { Glows } from '../../view/draw/glows';
import { StandMark } from '../../view/guides/stand-mark';
import { COLORS, type Rgb } from '../../view/palette';
import { isSame, type Selection } from '../document/change';
import { failingAct, laidBy } from '../layout';
import { placeOf } from '../placing/ghost';
import type { Reach } from '../reach';
import type { EditSession } from '../session';
import { drawJudgement } from './judgement';
import { drawDots, drawFrame, drawGhost, drawMotion, drawRing, GREEN, RED, type Pens } from './marks';

export interface Shown {
  path: boolean;
  reach: Reach | null;
}

const PATH = { gapM: 0.05, jumpGapM: 0.03, liftM: 0.025 };

/** What an editor draws over the course: the ghost, the selection, the bot's path, the stand-in's misses and what failed. */
export class Overlay {
  private readonly root: TransformNode;
  private readonly pens: Pens;
  private readonly standMark: StandMark;

  constructor(roomRoot: Node) {
    this.root = new TransformNode('editor', roomRoot.getScene());
    this.root.parent = roomRoot;
    this.pens = { brush: new Brush(this.root, {}), glows: new Glows(this.root) };
    this.standMark = new StandMark(this.root, this.pens.glows);
  }

  /** Once a frame, before the scene renders. */
  draw(session: EditSession, seconds: number, shown: Shown = { path: true, reach: null }): void {
    const [{ pens }, act] = [this, session.act.value];
    const [{ result }, ghost, selection] = [
      session.proof.value,
      session.pointer.ghost.value,
      session.selection.value,
    ];
    for (const point of shown.reach?.reached ?? [])
      pens.glows.add('dot', GREEN, raise(point, 0.02), 0.045, 0.8);
    for (const point of shown.reach?.beyond ?? [])
      pens.glows.add('dot', COLORS.berry, raise(point, 0.02), 0.045, 0.8);
    if (shown.path && result) this.drawPath(result, act, selection);
    if (shown.path && session.judgement.value) drawJudgement(pens, session.judgement.value, act);
    const stand = session.layout.value.course.acts?.[0];
    // Seen from the stand itself, the mark has no shaft of light to hide the course.
    if (stand) this.standMark.draw({ ...stand, opacity: 1 }, stand.stand, 0);
    if (result && !result.ok && (failingAct(session.level.value, result) ?? act) === act)
      this.drawFailure(result, seconds);
    for (const [name, { position }] of session.layout.value.anchors)
      drawRing(pens, position, name === START ? COLORS.coral : COLORS.grape, 0.26);
    const hovered = ghost ? null : (session.pointer.touch.value?.target ?? null);
    if (hovered && !isSame(hovered, selection)) this.drawSelection(session, hovered, COLORS.cream);
    if (selection) this.drawSelection(session, selection, COLORS.ink);
    if (ghost) drawGhost(pens, ghost, seconds);
    this.flush();
  }

  /** Until the next `draw`. */
  clear(): void {
    this.flush();
  }

  dispose(): void {
    this.root.dispose(false, true);
  }

  private flush(): void {
    for (const batch of [this.pens.brush, this.pens.glows, this.standMark]) batch.flush();
  }

  private drawPath(result: Fit | Misfit, act: number, selection: Selection | null): void {
    const laid = laidBy(result);
    if (!laid) return;
    const [from = Infinity, to = Infinity] = laid.actSteps.slice(act);
    const jumps = result.ok ? result.jumps : [];
    let [last, next]: [Vec3 | null, number] = [null, 0];
    laid.path.forEach((feet, step) => {
      if (step < from || step >= to) return;
      while (next < jumps.length && jumps[next].toStep < step) next++;
      const jump = next < jumps.length && step >= jumps[next].pressStep ? jumps[next] : null;
      if (last && distance(last, feet) < (jump ? PATH.jumpGapM : PATH.gapM)) return;
      last = feet;
      const isChosen = selection?.type === 'route' && selection.index === jump?.route;
      const color = isChosen ? COLORS.ink : jump ? COLORS.grape : COLORS.sky;
      this.pens.glows.add('dot', color, raise(feet, PATH.liftM), jump ? 0.028 : 0.03);
    });
  }

  private drawFailure({ need: { type, from, to } }: Misfit, seconds: number): void {
    for (const point of [from, to])
      if (point) drawRing(this.pens, point, RED, 0.3 + 0.04 * Math.sin(5 * seconds));
    if (from && to) drawDots(this.pens, from, to, RED, 0.045, type === 'jump' ? 0.25 : 0.1);
  }

  private drawSelection(session: EditSession, selection: Selection, color: Rgb): void {
    const { course, targets, anchors, pictures } = session.layout.value;
    course.pieces.forEach((piece, index) => {
      const target = targets[index];
      const isPart =
        selection.type === 'place' ? placeOf(target) === selection.name : isSame(target, selection);
      if (!isPart || (selection.type === 'route' && !piece.solid)) return;
      drawFrame(this.pens, piece, color);
      drawMotion(this.pens, piece, color);
    });
    const picture = selection.type === 'picture' && pictures.find(({ index }) => index === selection.index);
    if (picture) drawFrame(this.pens, picture, color);
    const anchor = selection.type === 'place' && anchors.get(selection.name);
    if (anchor) drawRing(this.pens, anchor.position, color, 0.36);
  }
}
