/** The hero's body. The survey maps ground for it, and the controller's tuning starts from it. */
export const BODY = {
  heightM: 0.25,
  crouchedHeightM: 0.14,
  radiusM: 0.05,
  /** The highest step that it walks over. */
  stepM: 0.04,
  /** The steepest slope that it stands on. */
  slopeDeg: 45,
} as const;

/** The player's body. */
export const PERSON = {
  eyeHeightM: 1.6,
  heightM: 1.7,
  radiusM: 0.2,
} as const;
