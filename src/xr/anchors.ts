import { composePoses, IDENTITY_POSE, invertPose, type Pose } from '../math/pose';
import { orNull } from './or-null';
import { readPose, toTransform } from './poses';
import { mayHave } from './session/request';

/** A headset may never answer for an anchor that lies in another room. */
const ANSWER_MS = 4000;

/** Runs in a frame in which the room is located. Returns true when it needs no more frames. */
type FrameJob = (frame: XRFrame, roomPose: Pose) => boolean;

function answerOf<Value>(attempt: () => Promise<Value>): Promise<Value | null> {
  return new Promise((resolve) => {
    const timeout = setTimeout(() => resolve(null), ANSWER_MS);
    void attempt()
      .then(resolve, () => resolve(null))
      .finally(() => clearTimeout(timeout));
  });
}

/**
 * Persistent anchors, as a hint to which known room this is and how it lies. Headsets keep few of them
 * and wipe them at will, so every failure is just null, and the room is then matched by its geometry.
 * Save after any room capture, not before.
 */
export class Anchors {
  private readonly jobs = new Set<FrameJob>();

  constructor(
    private readonly session: XRSession,
    private readonly space: XRReferenceSpace,
  ) {}

  /** Anchors a pose in the room's coordinates. Gives the handle to store, and then frees the one it replaces. */
  async save(inRoom: Pose = IDENTITY_POSE, replacing?: string): Promise<string | null> {
    if (!mayHave(this.session, 'anchors') || !this.session.restorePersistentAnchor) return null;
    const anchor = await this.inFrames((frame, roomPose) =>
      frame.createAnchor?.(toTransform(roomPose, inRoom), this.space),
    );
    const handle = await answerOf(async () => anchor?.requestPersistentHandle?.());
    if (!handle) orNull(() => anchor?.delete());
    else if (replacing) await this.forget(replacing);
    return handle ?? null;
  }

  /** Where the saved pose now lies in the room's coordinates. */
  async find(handle: string): Promise<Pose | null> {
    const anchor = await answerOf(async () => this.session.restorePersistentAnchor?.(handle));
    if (!anchor) return null;
    return this.inFrames((frame, roomPose) => {
      const seen = readPose(frame.getPose(anchor.anchorSpace, this.space));
      return seen ? Promise.resolve(composePoses(invertPose(roomPose), seen)) : undefined;
    });
  }

  async forget(handle: string): Promise<void> {
    await answerOf(async () => this.session.deletePersistentAnchor?.(handle));
  }

  update(frame: XRFrame, roomPose: Pose): void {
    if (this.jobs.size === 0) return;
    for (const job of this.jobs) if (job(frame, roomPose)) this.jobs.delete(job);
  }

  /** Tries in each frame until there is an answer, as a frame cannot be used after an `await`. */
  private async inFrames<Value>(
    attempt: (frame: XRFrame, roomPose: Pose) => Promise<Value> | undefined,
  ): Promise<Value | null> {
    let job: FrameJob = () => true;
    const value = await answerOf(
      () =>
        new Promise<Value | null>((resolve) => {
          job = (frame, roomPose) => {
            try {
              const answer = attempt(frame, roomPose);
              if (answer) resolve(answer);
              return answer !== undefined;
            } catch {
              resolve(null);
              return true;
            }
          };
          this.jobs.add(job);
        }),
    );
    this.jobs.delete(job);
    return value;
  }
}
