/**
 * Which labelled rooms the rules that name furniture may be tuned on. The others are only scored: do not look at
 * their mistakes to change a rule. A name with no extension is a sample.
 */
export const SPLIT = {
  tuning: ['living_room', 'meeting_room', 'office_large', 'mruk-unity-bedroom-mesh.json'],
  heldOut: [
    'music_room',
    'office_small',
    'mruk-unreal-mesh.json',
    'mruk-meta-attic-bedroom.json',
    'mruk-meta-multifloor.json',
  ],
};
