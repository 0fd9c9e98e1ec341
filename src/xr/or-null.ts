/** Browsers throw where a feature is missing, refused or asleep. To the game that is the same as no answer. */
export function orNull<Value>(read: () => Value | null | undefined): Value | null {
  try {
    return read() ?? null;
  } catch {
    return null;
  }
}

export async function orNullLater<Value>(
  ask: () => Promise<Value | null | undefined> | undefined,
): Promise<Value | null> {
  try {
    return (await ask()) ?? null;
  } catch {
    return null;
  }
}
