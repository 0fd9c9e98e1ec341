import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { ControlFrame, Hand, MenuDirection, Pointer } from '../../input/frame';
import { invertPose, rotate, transformPoint, type Head, type Pose } from '../../math/pose';
import { addScaled } from '../../math/vector';
import { choiceAfter, THEME_CHOICES } from '../choices';
import { actCount } from '../document/acts';
import { Overlay } from '../overlay/overlay';
import type { Ray } from '../placing/scene';
import type { EditSession } from '../session';
import { WorkingHand } from './hand';
import { isTool, type ButtonName, type Command } from './palette-layout';
import { Rig } from './rig';
import { steadied } from './steady';

/** One frame of the player. */
export interface Wearer {
  input: ControlFrame;
  seconds: number;
  /** In `local-floor` space. */
  head: Head;
  /** From the room's coordinates to `local-floor`. */
  roomPose: Pose;
  /** The hand that points. The other holds the palette. */
  mainHand: Hand;
  /** A lone controller points, whichever hand it is in. A lone bare hand is only the other one out of sight. */
  hasControllers: boolean;
  /** Names the buttons. */
  legend: string;
}

/** What the editor asks of the game round it. */
export interface Commands {
  menu(): void;
  details(): void;
  test(): void;
  feedback(what: 'pointed' | 'done' | 'refused'): void;
}

const STEP = { liftM: 0.05, turnDeg: 15 };
const PUSH_M_PER_S = 1.2;
const IDLE_BEAM_M = 0.5;

/** Edits a session by pointing at the real room. */
export class HeadsetEditor {
  private pointedAt: ButtonName | null = null;
  private readonly hand: WorkingHand;
  private readonly rig: Rig;
  private readonly overlay: Overlay;
  private ray: Ray | null = null;

  constructor(
    roomRoot: TransformNode,
    private readonly session: EditSession,
    private readonly commands: Commands,
  ) {
    this.hand = new WorkingHand(session);
    this.rig = Rig.of(roomRoot.getScene());
    this.overlay = new Overlay(roomRoot);
  }

  update(wearer: Wearer, clockS: number): void {
    const { input, head, mainHand, roomPose } = wearer;
    const { rig, session } = this;
    const pointer =
      input.pointers.find(({ hand }) => hand === mainHand) ??
      (wearer.hasControllers ? input.pointers.at(0) : undefined);
    rig.palette.place(
      input.pointers.find((other) => other !== pointer)?.ray.origin,
      head,
      mainHand === 'left',
    );
    if (pointer) this.point(pointer, wearer);
    else this.putDown();
    this.readButtons(wearer);
    rig.palette.show(session, this.pointedAt, wearer.legend);
    const ghost = session.pointer.ghost.value;
    if (ghost) rig.showLabel(ghost, transformPoint(roomPose, ghost.point), head.position);
    else rig.hideLabel();
    this.overlay.draw(session, clockS);
  }

  /** Until the next `update`. */
  hide(): void {
    this.putDown();
    this.rig.hide();
    this.overlay.clear();
  }

  dispose(): void {
    this.hide();
    this.overlay.dispose();
  }

  private putDown(): void {
    [this.ray, this.pointedAt] = [null, null];
    this.hand.withdraw();
    this.rig.beams.show([], [0, 0, 0]);
  }

  private point(pointer: Pointer, { seconds, head, roomPose }: Wearer): void {
    const { from, direction } = (this.ray = steadied(
      this.ray,
      { from: pointer.ray.origin, direction: pointer.ray.direction },
      seconds,
    ));
    const onPalette = this.hand.isHolding ? null : this.rig.palette.hit(this.ray);
    const button = onPalette?.button ?? null;
    if (button && button !== this.pointedAt) this.commands.feedback('pointed');
    this.pointedAt = button;
    if (onPalette) {
      this.hand.withdraw();
      if (button && pointer.justSelected) this.choose(button);
    } else {
      const toRoom = invertPose(roomPose);
      const inRoom = { from: transformPoint(toRoom, from), direction: rotate(direction, toRoom.rotation) };
      if (this.hand.update(inRoom, pointer)) this.acknowledge();
    }
    const reachM = onPalette?.distance ?? this.hand.reachM;
    this.rig.beams.show(
      [{ from, to: addScaled(from, direction, reachM ?? IDLE_BEAM_M), lands: reachM !== undefined }],
      head.position,
    );
  }

  private readButtons({ input, seconds }: Wearer): void {
    const byStick: Record<MenuDirection, Command> = {
      up: 'higher',
      down: 'lower',
      left: 'turn',
      right: 'turn',
    };
    if (this.hand.isHolding) {
      if (input.move[1] !== 0) this.hand.push(input.move[1] * PUSH_M_PER_S * seconds);
      if (input.back) this.hand.withdraw();
    } else if (input.pause) this.choose('menu');
    else if (input.back) this.choose('undo');
    else if (input.confirm) this.removePointedAt();
    else if (input.menu) this.choose(byStick[input.menu], input.menu === 'right' ? -1 : 1);
  }

  private removePointedAt(): void {
    const target = this.session.pointer.touch.value?.target;
    if (!target) return;
    this.session.select(target);
    this.choose('remove');
  }

  private choose(name: ButtonName, turnSign = 1): void {
    const { session, commands } = this;
    const actions: Record<Command, () => void> = {
      lower: () => session.lift(-STEP.liftM),
      higher: () => session.lift(STEP.liftM),
      turn: () => session.turn(turnSign * STEP.turnDeg),
      copy: () => session.duplicate(),
      remove: () => session.remove(),
      undo: () => session.undo(),
      redo: () => session.redo(),
      details: () => commands.details(),
      nextAct: () => session.showAct((session.act.value + 1) % actCount(session.level.value)),
      theme: () => session.edit((level) => (level.theme = choiceAfter(THEME_CHOICES, level.theme))),
      menu: () => commands.menu(),
      test: () => commands.test(),
    };
    session.refusal.value = null;
    if (isTool(name)) session.pointer.useTool(name);
    else actions[name]();
    this.acknowledge();
  }

  private acknowledge(): void {
    this.commands.feedback(this.session.refusal.value === null ? 'done' : 'refused');
  }
}
