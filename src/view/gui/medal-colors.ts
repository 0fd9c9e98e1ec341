import type { Medal } from '../../level/medals';

export const MEDAL_COLORS: Record<Medal, { face: string; rim: string; stars: number }> = {
  gold: { face: '#ffd84d', rim: '#e09a12', stars: 3 },
  silver: { face: '#e6ebf7', rim: '#97a1c0', stars: 2 },
  bronze: { face: '#f2b07c', rim: '#b0663a', stars: 1 },
};
