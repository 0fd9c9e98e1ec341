import { EditCamera } from '../../src/editor/desktop/viewport/camera';
import { yawDirection } from '../../src/math/pose';
import { add, type Vec3 } from '../../src/math/vector';
import type { SampleName } from '../../src/room/samples';
import { surveyRoom } from '../../src/survey/survey';
import { modelRoom } from '../../src/view/room/model';
import type { GamePage } from './game-page';
import { sampleRoom } from './samples';

/** The desktop editor as a designer works it. It knows where the room's points are drawn until the camera moves. */
export class EditorPage {
  static async open(game: GamePage, room: SampleName, query = '') {
    const [editor] = await Promise.all([
      EditorPage.join(game, room),
      game.goto(`?room=${room}&edit${query}`),
    ]);
    await game.untilPhase('editing');
    return editor;
  }

  /** For an editor that was opened some other way. */
  static async join(game: GamePage, room: SampleName) {
    const survey = await surveyRoom(await sampleRoom(room));
    const camera = new EditCamera();
    camera.setRoom(survey, (await modelRoom(survey)).box);
    return new EditorPage(game, survey, camera);
  }

  private constructor(
    readonly game: GamePage,
    readonly survey: Awaited<ReturnType<typeof surveyRoom>>,
    readonly camera: EditCamera,
  ) {}

  text = async () => (await this.game.state()).editor!.text;
  level = async () => JSON.parse(await this.text());
  ghost = async () => (await this.game.state()).editor!.ghost;
  press = (key: string) => this.game.page.keyboard.press(key);
  proof = () => this.game.page.getByRole('status', { name: 'Proof' });
  field = (label: string) => this.game.page.getByLabel(label, { exact: true });
  tool = (name: string) =>
    this.game.page
      .getByRole('region', { name: 'Palette' })
      .getByRole('button', { name, exact: true })
      .click();
  kinds = async () => (await this.game.state()).course!.pieces.map(({ kind }) => kind);
  showAct = (number: number) =>
    this.game.page
      .getByRole('group', { name: 'Acts' })
      .getByRole('button', { name: `Act ${number}` })
      .click();
  /** The middle of the first thing of a kind that is lower than `belowM`. */
  topOf = (kind: string, belowM = Infinity) =>
    this.survey.things.find((thing) => thing.kind === kind && thing.tops[0].y < belowM)!.tops[0].middle;

  /** Takes a tool and clicks a point, which must leave the level proved. Gives the words of its shadow. */
  async put(tool: string, point: Vec3) {
    await this.tool(tool);
    await this.pointAt(point);
    const ghost = await this.ghost();
    if (!ghost?.ok) throw new Error(`${tool} is refused: ${ghost?.words}`);
    await this.clickAt(point);
    if ((await this.settled()) !== 'proved') throw new Error(await this.proof().innerText());
    return ghost.words;
  }

  async settled() {
    return (await this.game.until((state) => state.editor?.status !== 'proving')).editor!.status;
  }

  async pointAt(point: Vec3) {
    const { x, y, width, height } = (await this.game.page.getByRole('application').boundingBox())!;
    this.camera.aspect.value = width / height;
    const [across, down] = this.camera.project(point)!;
    await this.game.page.mouse.move(x + across * width, y + down * height);
  }

  /** Leaves the pointer on the first spot of floor, a metre from the start, where the tool's shadow is green. */
  async findGreenFloor() {
    const { start } = (await this.game.state()).course!;
    for (let yaw = 0; yaw < 360; yaw += 20) {
      const spot = add(start, yawDirection(yaw));
      await this.pointAt(spot);
      const ghost = await this.ghost();
      if (ghost?.ok && /0\.[23]\d* m/.test(ghost.words)) return spot;
    }
    throw new Error('No shadow was green.');
  }

  async clickAt(point: Vec3) {
    await this.drag(point, point);
  }

  async drag(from: Vec3, to: Vec3) {
    await this.pointAt(from);
    await this.game.page.mouse.down();
    if (to !== from) await this.pointAt(to);
    await this.game.page.mouse.up();
  }

  async type(label: string, value: string) {
    await this.field(label).fill(value);
    await this.press('Tab');
  }
}
