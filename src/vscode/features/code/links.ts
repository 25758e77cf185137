import * as vscode from 'vscode';
import { guardedProvider } from '../../faults';
import { command, type Feature } from '../../feature';
import { PAGES, rangeOfMention, sadsAround, standsIn } from './places';

/** Makes the paths in a section links to the code. A folder is shown in the Explorer. */
export const links: Feature = (services) => {
  const { workspaceSads } = services;
  const provideDocumentLinks = async (document: vscode.TextDocument) => {
    const found: vscode.DocumentLink[] = [];
    const checked = () => sadsAround(workspaceSads, document.uri).filter(({ project }) => project.code);
    if (checked().length > 0) await workspaceSads.refresh();
    for (const { folder, project } of checked()) {
      const tree = await folder.codeBase.treeAt(project.code?.root ?? '');
      const file = folder.pathOf(document.uri);
      for (const mention of [...(project.code?.mentions.values() ?? [])].flat()) {
        const { state, style, path } = mention;
        if (mention.file !== file || state !== 'present' || style === 'link' || !standsIn(document, mention))
          continue;
        const isFolder = tree.isFolder(path);
        const uri = folder.files.uriOf(path);
        const link = new vscode.DocumentLink(rangeOfMention(mention), isFolder ? revealing(uri) : uri);
        found.push(Object.assign(link, { tooltip: `${isFolder ? 'Show' : 'Open'} ${asText(path)}` }));
      }
    }
    return found;
  };
  // The editor asks for links only when a page or the providers change, and not when the code does.
  const register = () =>
    vscode.languages.registerDocumentLinkProvider(
      PAGES,
      guardedProvider(services.log, { provideDocumentLinks }),
    );
  let provider = register();
  const renew = () => {
    provider.dispose();
    provider = register();
  };
  return [
    workspaceSads.onDidChange(renew),
    command(services, 'revealFolder', (address: string) =>
      vscode.commands.executeCommand('revealInExplorer', vscode.Uri.parse(address)),
    ),
    new vscode.Disposable(() => void provider.dispose()),
  ];
};

const revealing = (folder: vscode.Uri) =>
  vscode.Uri.from({
    scheme: 'command',
    path: 'sadPlanner.revealFolder',
    query: encodeURIComponent(JSON.stringify([folder.toString()])),
  });

/** The editor shows a link's tooltip as Markdown. */
const asText = (path: string) => path.replace(/[\\`*_[\]()<>$]/g, '\\$&');
