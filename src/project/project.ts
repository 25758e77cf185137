import type { Sad } from '../model/sad';
import type { AcceptedPlan } from '../format/accepted-plan';
import type { Config } from '../format/config';
import type { Declaration } from '../format/declaration';
import type { Diagnostic } from '../format/diagnostic';
import type { Document } from '../format/document';
import { isWithin } from '../files/paths';
import type { YamlNode } from '../format/yaml/tree';

/** Where a section comes from. */
export interface Source {
  readonly declaration: Declaration;
  /** The section's own page; undefined while it has none. */
  readonly page: Document | undefined;
  /** Why a page that git has is not on the disk, with the remedy. */
  readonly absence?: string;
}

/** A place that names a section. */
export interface Reference {
  readonly id: string;
  readonly by: 'id' | 'path';
  readonly document: Document;
  readonly node: YamlNode;
}

/** One SAD, with everything that is known about the text that it was read from. */
export interface Project {
  readonly sad: Sad;
  readonly config: Config;
  readonly diagnostics: readonly Diagnostic[];
  /** By section id. */
  readonly sources: ReadonlyMap<string, Source>;
  readonly references: readonly Reference[];
  readonly accepted: AcceptedPlan | undefined;
  readonly acceptedIn: Document | undefined;
}

/** The SAD that a folder belongs to. */
export const projectAround = (projects: readonly Project[], folder: string): Project | undefined =>
  projects
    .filter(({ sad }) => isWithin(sad.root, folder))
    .sort((a, b) => b.sad.root.length - a.sad.root.length)
    .at(0);

export const hasSections = ({ sad }: Project): boolean => sad.sections.length > 0;
