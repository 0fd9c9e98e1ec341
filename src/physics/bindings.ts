import type { HavokPhysicsWithBindings } from '@babylonjs/havok';

export type Havok = HavokPhysicsWithBindings;
