export const PRESET_NAMES = ['arc42', 'views-and-beyond', 'generic'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const LANGUAGES = ['en', 'de', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The starting values for a section. They are ours, not those of any template's authors. */
export interface Kind {
  readonly effort: readonly [number, number, number];
  /** Chapters that must be as detailed as this one. */
  readonly follows?: readonly string[];
  /** Chapters that must have an overview before this one is raised. */
  readonly needsOverviewOf?: readonly string[];
  /** By role: the weight, and the level that it wants. */
  readonly readers: Readonly<Partial<Record<RoleId, readonly [weight: number, wants: number]>>>;
}

export interface Chapter extends Kind {
  readonly id: string;
  /** Separated by "|". The first is the title for a new page. */
  readonly names: Readonly<Partial<Record<Language, string>> & { en: string }>;
  /** Its name is rare outside this kind of document. */
  readonly isTelling?: boolean;
  /** Each page that matches is a section of its own. */
  readonly repeats?: boolean;
  /** What to write there. A chapter that has this gets a section even when it is missing. */
  readonly prompt?: string;
}

export interface Preset {
  readonly name: PresetName;
  readonly summary: string;
  readonly budget: number;
  /** A chapter's place in the list is its number in documents. */
  readonly isNumbered: boolean;
  readonly chapters: readonly Chapter[];
  /** For pages that match no chapter. Without it, they are left out. */
  readonly other?: Kind;
}

/** Who reads architecture documents, and the words by which a document may name them. The first match wins. */
export const ROLES = {
  security: { priority: 1, words: /secur|sicherheit|segur|complian|audit|privacy|datenschutz|\bciso\b/ },
  tester: { priority: 1, words: /\btest|\bqa\b|quality|qualitat|calidad|prueba/ },
  operations: {
    priority: 2,
    words: /operat|operad|operac|\bops\b|devops|\bsre\b|admin|betrieb|betreib|infrastru|support/,
  },
  architect: { priority: 2, words: /archite[ck]t|arquitect|tech(nical)? lead/ },
  developer: {
    priority: 3,
    words: /develop|\bdevs?\b|entwick|desarroll|engineer|program|maintainer|contribut/,
  },
  'product-owner': {
    priority: 2,
    words:
      /produ[ck]t|owner|manage|sponsor|customer|client|kunde|auftraggeber|leit(er|ung)|geren|direc[ct]|business/,
  },
} as const;

export type RoleId = keyof typeof ROLES;

/** The role whose wishes go to a stakeholder who fits none. */
export const LAY_ROLE: RoleId = 'product-owner';
