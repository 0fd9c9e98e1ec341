import type { Store } from '../../storage/store';

/** Adds a level to the player's own under a name that no level or draft has, unless it is there already. Gives that name. */
export async function keepLevel({ levels, drafts }: Store, title: string, text: string): Promise<string> {
  const [kept, drafted] = await Promise.all([levels.list(), drafts.list()]);
  const twin = kept.find((each) => each.text === text);
  if (twin) return twin.name;
  const taken = new Set([...kept, ...drafted].map(({ name }) => name));
  const wanted = title.trim() || 'Shared level';
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
  await levels.save(name, text);
  return name;
}
