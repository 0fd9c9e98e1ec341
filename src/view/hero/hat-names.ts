/** What the hero can wear. The choice is stored by these names, so none may change. */
export const HAT_NAMES = ['party', 'daisies', 'propeller', 'bobble', 'duck', 'wizard', 'crown'] as const;

export type HatName = (typeof HAT_NAMES)[number];
