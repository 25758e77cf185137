/** Who reads architecture documents, with their usual priority. A name that fits several takes the first. */
export const ROLES = {
  user: 2,
  security: 1,
  tester: 1,
  operations: 2,
  architect: 2,
  developer: 3,
  'product-owner': 2,
} as const;

export type RoleId = keyof typeof ROLES;

export const ROLE_IDS = Object.keys(ROLES) as RoleId[];

/** The role of a stakeholder who fits no other. It is never assumed. */
export const LAY_ROLE: RoleId = 'user';
