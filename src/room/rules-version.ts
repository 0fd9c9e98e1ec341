/**
 * The version of everything outside a course that decides how a run plays: the repair of the room, and the
 * hero's tuning. New runs carry it, and code that changes either keeps the old way for runs of older versions.
 */
export const RULES_VERSION = 2;

/** The rules of a run that names none: those of release 0.1. */
export const FIRST_RULES_VERSION = 1;
