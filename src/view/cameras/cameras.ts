import type { Course } from '../../game/course';
import { flatDistance, flatLength, lerp, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import type { Frame } from '../frame';
import type { Wall } from '../modelling/walls';
import { courseBounds } from '../pieces/course-view';
import { floorUnder, WALL_HEIGHT_M } from '../room/cutaway';
import type { RoomModel } from '../room/model';
import type { Stage } from '../stage';
import { Aside } from './aside';
import { FollowCamera } from './follow';
import { aimCamera, aspectOf } from './lens';
import { OrbitCamera, type Subject } from './orbit';
import { WalkCamera } from './walk';
import { wayThrough } from './way';

/** With `none` the camera is left to someone else, such as an editor. */
export type CameraName = 'follow' | 'walk' | 'orbit' | 'none';

const AROUND_COURSE_M = 0.25;
const NOTHING: Subject = { center: [0, 0, 0], radius: 2, height: 1 };

/** The desktop's three rigs, of which one moves the stage's camera. */
export class Cameras {
  readonly follow = new FollowCamera();
  readonly walk = new WalkCamera();
  readonly orbit = new OrbitCamera();
  readonly aside = new Aside();
  inUse: CameraName = 'orbit';
  private survey: Survey | null = null;
  private walls: Wall[] = [];
  private course: Course | null = null;
  private subjects: { room?: Subject; course?: Subject } = {};

  constructor(private readonly stage: Stage) {
    stage.camera.parent = stage.roomRoot;
  }

  setRoom(survey: Survey | null, model: RoomModel | null): void {
    const box = model?.box;
    this.walls = model?.walls ?? [];
    this.survey = this.walk.survey = survey;
    this.subjects.room = undefined;
    if (!survey || !box) return;
    const bottom = box.center[1] - box.size[1] / 2;
    const top = floorUnder(survey, survey.floor?.y ?? bottom) + WALL_HEIGHT_M;
    const center: Vec3 = [box.center[0], (bottom + top) / 2, box.center[2]];
    this.subjects.room = { center, radius: flatLength(box.size[0], box.size[2]) / 2, height: top - bottom };
  }

  setCourse(course: Course | null): void {
    this.course = course;
    this.subjects.course = undefined;
    if (!course) return;
    const { min, max } = courseBounds(course);
    const center = lerp(min, max, 0.5);
    const reach = course.pieces.reduce(
      (most, piece) => Math.max(most, flatDistance(center, piece.center)),
      flatDistance(center, course.start),
    );
    const [radius, height] = [reach + AROUND_COURSE_M, max[1] - min[1] + AROUND_COURSE_M];
    this.subjects.course = { center, radius, height };
  }

  /** With no hero to follow, it shows the room. `driftS` is the time that the orbit moves by. */
  aim({ current, isDragging = false }: Frame, feet: Vec3 | null, elapsedS: number, driftS: number): void {
    const { stage, inUse, subjects } = this;
    if (inUse === 'none') return;
    if (inUse === 'walk') return aimCamera(stage, this.walk.update());
    if (inUse === 'follow' && current && feet) {
      this.follow.holdsStill = isDragging;
      this.follow.aspect = aspectOf(stage);
      const viewpoint = this.follow.update(
        current.hero,
        feet,
        current.outcome === 'finished',
        this.survey,
        elapsedS,
        this.course && wayThrough(this.course, current, this.survey, this.walls),
      );
      return aimCamera(stage, this.aside.turn(viewpoint, elapsedS));
    }
    const subject = subjects[this.orbit.subject] ?? subjects.room ?? subjects.course ?? NOTHING;
    aimCamera(stage, this.orbit.update(subject, aspectOf(stage), driftS));
  }
}
