/** The sample rooms by name, with the titles that players see. The build puts them in `rooms/NAME.json`. */
export const SAMPLE_TITLES = {
  living_room: 'Living room',
  music_room: 'Music room',
  meeting_room: 'Meeting room',
  office_large: 'Large office',
  office_small: 'Small office',
} as const;

export type SampleName = keyof typeof SAMPLE_TITLES;

export const SAMPLE_NAMES = Object.keys(SAMPLE_TITLES) as SampleName[];

export const isSampleName = (name: string): name is SampleName => Object.hasOwn(SAMPLE_TITLES, name);

/** Where the page fetches a sample from. */
export const packedSampleUrl = (name: SampleName): string => `rooms/${name}.pack`;
