import { folderOf } from '../../files/paths';
import { imageAt } from '../exhibits';
import type { Line } from '../lines';
import type { Image } from '../outline';
import type { Attributes } from './attributes';
import { WORKSPACE } from './include-directive';

const IS_ABSOLUTE = /^([a-z]+:\/\/|data:|[/\0{])/i;

/** Asciidoctor looks for a picture in `imagesdir`, from the main document. Antora looks in the module's `images`. */
export function imageOf(written: Line, attributes: Attributes, root: string): Image {
  const target = attributes.expand(written.text);
  const [, modules, own] = /^((?:.*\/)?modules)\/([^/]+)\/(?:pages|partials)\//.exec(root) ?? [];
  if (modules && !IS_ABSOLUTE.test(target)) {
    const [, module, path = target] = /^(?:([^:@]+):)?(?:image\$)?([^:@]+)$/.exec(target) ?? [];
    // Older sites have `assets/images`.
    return { ...imageAt(written, false, path), folder: `${modules}/${module ?? own}/images` };
  }
  const imagesdir = attributes.get('imagesdir');
  const path = !imagesdir || IS_ABSOLUTE.test(target) ? target : `${imagesdir.replace(/\/$/, '')}/${target}`;
  return path.startsWith(WORKSPACE)
    ? { ...imageAt(written, true, path.replace(/^\0\/*/, '')), folder: '' }
    : { ...imageAt(written, imagesdir !== undefined, path), folder: folderOf(root) };
}
