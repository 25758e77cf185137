export const LONGEST_VALUE = 1000;

/** Those that Asciidoctor sets by itself when it makes HTML. */
const BUILT_IN = {
  asciidoctor: '',
  backend: 'html5',
  'backend-html5': '',
  basebackend: 'html',
  'basebackend-html': '',
  outfilesuffix: '.html',
  sp: ' ',
  nbsp: ' ',
  empty: '',
  blank: '',
  zwsp: '',
  plus: '+',
  vbar: '|',
  cpp: 'C++',
};

const COMPARISONS: Record<string, (a: string | number, b: string | number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** A document's attributes, as they stand at the line that is being read. */
export class Attributes {
  private readonly values: Map<string, string>;
  private copy: Attributes | undefined;

  constructor(given: Readonly<Record<string, string>>) {
    this.values = new Map(Object.entries({ ...BUILT_IN, ...given }));
  }

  get(name: string): string | undefined {
    return this.values.get(name.toLowerCase());
  }

  /** A copy that later lines do not change. */
  snapshot(): Attributes {
    return (this.copy ??= new Attributes(Object.fromEntries(this.values)));
  }

  /** Takes note of a line such as `:name: value` or `:name!:`. False if the value had to be cut short. */
  read(text: string): boolean {
    const [entry, before, written, after] = /^:(!?)(\w[\w-]*)(!?):(?=\s|$)/.exec(text) ?? [];
    if (!entry) return true;
    this.copy = undefined;
    const name = written.toLowerCase();
    const value = this.expand(text.slice(entry.length).trim());
    if (before || after) this.values.delete(name);
    else if (name === 'leveloffset' && /^[+-]/.test(value))
      this.values.set(name, String(Number(this.get(name) ?? 0) + Number(value)));
    // A template's help is never the author's, whether or not it is switched on.
    else if (!name.endsWith('help')) this.values.set(name, value.slice(0, LONGEST_VALUE));
    return value.length <= LONGEST_VALUE;
  }

  expand(text: string, missing?: string): string {
    let growth = 0;
    return text.replace(/\{([\w-]+)\}/g, (reference, name: string) => {
      // Values that hold values could grow without end.
      const value = growth > LONGEST_VALUE ? reference : (this.get(name) ?? missing ?? reference);
      growth += value.length - reference.length;
      return value;
    });
  }

  /** Whether the condition of an `ifdef`, `ifndef` or `ifeval` holds. */
  holds(directive: string, names: string, expression: string): boolean {
    if (directive === 'ifeval') {
      const [left, operator, right] = expression.split(/([=!<>]=|[<>])/);
      return right !== undefined && COMPARISONS[operator](this.operand(left), this.operand(right));
    }
    const isSet = (name: string) => this.get(name) !== undefined;
    const areSet = names.includes('+') ? names.split('+').every(isSet) : names.split(',').some(isSet);
    return areSet === (directive === 'ifdef');
  }

  private operand(written: string): string | number {
    const value = this.expand(written.trim(), '');
    if (/^["']/.test(value)) return value.slice(1, -1);
    return value === '' || Number.isNaN(Number(value)) ? value : Number(value);
  }
}
