import { Document } from '../format/document';
import { UnreadableFile, type FileSystem } from '../files/file-system';
import { listFiles, type ListedFile } from '../files/listing';
import { ancestorsOf, folderOf, nameOf } from '../files/paths';

export type ReadResult = Document | UnreadableFile | undefined;

/** The files of one workspace folder, each read once until it is said to have changed. */
export class Workspace {
  private listing: Promise<Listing> | undefined;
  private readonly documents = new Map<string, Promise<ReadResult>>();
  /** Pages known to declare nothing, whose text is not worth keeping. */
  private readonly plainPages = new Set<string>();
  /** For each file behind a link, the paths that lead to it. */
  private linksTo = new Map<string, string[]>();
  private folders: ReadonlySet<string> | undefined;

  constructor(readonly fileSystem: FileSystem) {}

  async files(): Promise<readonly ListedFile[]> {
    return (await this.list()).files;
  }

  /** A path as the disk spells it, which may be in the other Unicode form. */
  async spelling(path: string): Promise<string> {
    return (await this.list()).spellings.get(path.normalize('NFC')) ?? path;
  }

  read(path: string): Promise<ReadResult> {
    let document = this.documents.get(path);
    if (!document) {
      document = this.fileSystem.read(path).then(
        (text) => (text === undefined ? undefined : new Document(path, text)),
        (error: unknown) => {
          if (error instanceof UnreadableFile) return error;
          throw error;
        },
      );
      this.documents.set(path, document);
    }
    return document;
  }

  /** Like `read`, but gives nothing for a page with no `sad` key. */
  async readIfDeclaring(path: string): Promise<ReadResult> {
    if (this.plainPages.has(path)) return undefined;
    const wasWanted = this.documents.has(path);
    const reading = this.read(path);
    const document = await reading;
    if (!(document instanceof Document) || document.sadKey) return document;
    if (!wasWanted && this.documents.get(path) === reading) {
      this.documents.delete(path);
      this.plainPages.add(path);
    }
    return undefined;
  }

  /** Whether a change to this file's text could change what was read. */
  hasRead(path: string): boolean {
    return (
      this.documents.has(path) ||
      this.plainPages.has(path) ||
      this.linksTo.has(path) ||
      nameOf(path) === '.gitignore'
    );
  }

  /** Whether making or deleting this path could change the listing. In an ignored folder it cannot. */
  isListable(path: string): boolean {
    return !this.listing || (this.folders?.has(folderOf(path)) ?? true) || this.hasRead(path);
  }

  /** A file's text changed. */
  changed(path: string): void {
    for (const each of [path, ...(this.linksTo.get(path) ?? [])]) {
      this.documents.delete(each);
      this.plainPages.delete(each);
    }
    if (nameOf(path) === '.gitignore') this.listing = undefined;
  }

  /** Files or folders were created or deleted. */
  restructured(paths: ReadonlySet<string>): void {
    if (paths.size === 0) return;
    this.listing = undefined;
    for (const known of [...this.documents.keys(), ...this.plainPages, ...this.linksTo.keys()]) {
      if (ancestorsOf(known).some((path) => paths.has(path))) this.changed(known);
    }
  }

  private list(): Promise<Listing> {
    if (!this.listing) this.folders = undefined;
    return (this.listing ??= listFiles(this.fileSystem).then(({ files, folders }) => {
      this.folders = folders;
      const spellings = new Map<string, string>();
      this.linksTo = new Map();
      for (const { path, real } of files) {
        if (/[^ -~]/.test(path)) spellings.set(path.normalize('NFC'), path);
        if (path !== real) this.linksTo.set(real, [...(this.linksTo.get(real) ?? []), path]);
      }
      return { files, spellings };
    }));
  }
}

interface Listing {
  readonly files: readonly ListedFile[];
  readonly spellings: ReadonlyMap<string, string>;
}
