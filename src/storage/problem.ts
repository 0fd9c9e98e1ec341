export type ProblemKind = 'full' | 'unavailable' | 'slow' | 'other-tab' | 'interrupted' | 'damaged' | 'newer';

/** Something that the player should be told. It may hold names that they typed, so show it as text. */
export interface Problem {
  kind: ProblemKind;
  message: string;
}

export type Report = (problem: Problem) => void;

const BACK_UP = 'Export a backup to keep it.';

export const PROBLEMS = {
  full: (what: string): Problem => ({
    kind: 'full',
    message: `This device is out of space, so ${what} is kept only until you close this page. Delete a room to make space, or export a backup.`,
  }),
  failed: (what: string): Problem => ({
    kind: 'unavailable',
    message: `The browser failed to save ${what}, so it is kept only until you close this page. ${BACK_UP}`,
  }),
  notDeleted: (what: string): Problem => ({
    kind: 'unavailable',
    message: `The browser failed to delete ${what}. Reload the page and try again.`,
  }),
  unavailable: (): Problem => ({
    kind: 'unavailable',
    message: `This browser is not letting Roomhop save, as happens in private mode. What you do is kept only until you close this page. ${BACK_UP}`,
  }),
  slow: (): Problem => ({
    kind: 'slow',
    message:
      'Your saved things are taking a while to open. You can play meanwhile: what you do is saved as soon as they do.',
  }),
  newerDatabase: (): Problem => ({
    kind: 'newer',
    message: `A newer Roomhop now keeps your saved things. Reload this page to get it. What you do here is kept only until then. ${BACK_UP}`,
  }),
  secondTab: (): Problem => ({
    kind: 'other-tab',
    message:
      'Roomhop is also open in another tab. Both save to the same place, and your best times from each are kept.',
  }),
  editedElsewhere: (name: string, copy: string): Problem => ({
    kind: 'other-tab',
    message: `Another version of "${name}" had been saved, maybe in another tab. It is kept as "${copy}".`,
  }),
  interrupted: (what: string): Problem => ({
    kind: 'interrupted',
    message: `The page closed while saving ${what}, so that may not have been kept. Everything else is as it was.`,
  }),
  damaged: (what: string): Problem => ({
    kind: 'damaged',
    message: `Roomhop cannot read ${what}: it is damaged. Everything else is safe, and importing a backup can bring it back.`,
  }),
  partlyImported: (count: number): Problem => ({
    kind: 'damaged',
    message: `The backup was imported, except for ${count === 1 ? 'one entry' : `${count} entries`}: damaged, or made by a newer Roomhop.`,
  }),
  newer: (what: string): Problem => ({
    kind: 'newer',
    message: `A newer Roomhop saved ${what}, so this one leaves it as it is. Reload the page to update.`,
  }),
};

/** Passes each message on once. */
export function reportingOnce(report: Report): Report {
  const told = new Set<string>();
  return (problem) => {
    if (told.has(problem.message)) return;
    told.add(problem.message);
    report(problem);
  };
}
