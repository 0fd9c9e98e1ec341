import type { GroupPiece } from '../level/format/schema';

export type PieceTool = GroupPiece['kind'];
export type PlaceTool = 'goal' | 'place' | 'air';
export type ToolName = 'select' | 'route' | PlaceTool | PieceTool;

export interface Tool {
  title: string;
  help: string;
  /** Its shortcut on the desktop. */
  key?: string;
  /** What it clings to. One that floats hangs over a level surface, and may be lifted. */
  needs?: 'level' | 'wall' | 'either' | 'float';
  /** The gap between the surface and its underside, at first. */
  hoverM?: number;
  /** What a new piece of this kind comes with. */
  details?: Partial<GroupPiece>;
}

const STONE = { needs: 'float', hoverM: 0.25 } as const;
const CHANNEL = { channel: 'door' };

export const TOOLS: Record<ToolName, Tool> = {
  select: { title: 'Select', key: 'v', help: 'Click something to change it, or drag it to move it.' },
  goal: { title: 'Goal', key: 'g', needs: 'either', help: 'Click where the level should end.' },
  place: {
    title: 'Place',
    key: 'b',
    needs: 'either',
    help: 'Click the floor, furniture or a wall to send the hero there.',
  },
  air: { title: 'Mid-air', key: 'm', needs: 'float', hoverM: 0.6, help: 'Click under a place in the air.' },
  route: {
    title: 'Route',
    key: 'l',
    needs: 'either',
    help: 'Click a place, and then where the hero goes from it.',
  },
  platform: {
    title: 'Platform',
    key: '1',
    ...STONE,
    help: 'Pieces near each other make a group, crossed in order.',
  },
  slider: {
    title: 'Slider',
    key: '2',
    ...STONE,
    help: 'A platform that goes to and fro.',
    details: { motion: { type: 'shuttle', by: [0.4, 0, 0], periodS: 4 } },
  },
  lift: {
    title: 'Lift',
    key: '3',
    ...STONE,
    help: 'A platform that goes up and down.',
    details: { motion: { type: 'shuttle', by: [0, 0.35, 0], periodS: 4 } },
  },
  orbiter: {
    title: 'Orbiter',
    key: '4',
    ...STONE,
    help: 'A platform that circles.',
    details: { motion: { type: 'orbit', around: [0.25, 0, 0], periodS: 5 } },
  },
  crumble: { title: 'Crumble', key: '5', ...STONE, help: 'A platform that gives way.' },
  ledge: { title: 'Ledge', key: '6', needs: 'wall', help: 'A shelf on a real wall.' },
  spring: { title: 'Spring', key: '7', needs: 'level', help: 'Throws the hero high.' },
  coin: {
    title: 'Coin',
    key: '8',
    needs: 'float',
    hoverM: 0.08,
    help: 'Put it over a platform, or in the arc of a jump.',
  },
  spikes: {
    title: 'Spikes',
    key: '9',
    needs: 'level',
    help: 'To be jumped over. They need a run-up on each side.',
  },
  enemy: {
    title: 'Enemy',
    key: '0',
    needs: 'level',
    help: 'Patrols to and fro.',
    details: { motion: { type: 'shuttle', by: [0.25, 0, 0], periodS: 3 } },
  },
  checkpoint: { title: 'Checkpoint', needs: 'level', help: 'The hero comes back here after a fall.' },
  switch: { title: 'Switch', needs: 'level', help: 'Opens the gates on its channel.', details: CHANNEL },
  gate: { title: 'Gate', needs: 'level', help: 'Shut until its switch is pressed.', details: CHANNEL },
  block: { title: 'Block', needs: 'level', help: 'A loose toy to kick.' },
  ball: { title: 'Ball', needs: 'level', help: 'A loose toy to kick.' },
};

export const isPlaceTool = (tool: ToolName): tool is PlaceTool =>
  tool === 'goal' || tool === 'place' || tool === 'air';

export const PLANNING_TOOLS: ToolName[] = ['select', 'goal', 'place', 'air', 'route'];
export const PIECE_TOOLS = (Object.keys(TOOLS) as ToolName[]).filter(
  (name): name is PieceTool => !PLANNING_TOOLS.includes(name),
);
