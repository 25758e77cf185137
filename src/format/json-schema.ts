import { CONFIG_TYPE, FRONT_MATTER_TYPE, type ValueType } from './format';
import { LIMITS } from '../files/limits';

type Schema = Record<string, unknown>;

const NUMBER = { type: 'number', minimum: 0, maximum: LIMITS.number };
const numeric = (suffix: string) => ({
  anyOf: [NUMBER, { type: 'string', pattern: `^(\\d+\\.?\\d*|\\.\\d+)${suffix}$` }],
});
const orNothing = (schema: Schema) => ({ anyOf: [schema, { type: 'null' }] });

function schemaOf(type: ValueType): Schema {
  switch (type.is) {
    case 'number':
      return numeric('');
    case 'cost':
      return numeric(' ?[A-Za-z]*');
    case 'flag':
      return { type: 'boolean' };
    case 'level':
      return { anyOf: [{ type: 'integer', minimum: 0, maximum: 9 }, { type: 'string' }] };
    case 'choice':
      return { enum: type.of };
    case 'list':
      return { type: 'array', items: schemaOf(type.of) };
    case 'either':
      return { anyOf: type.of.map(schemaOf) };
    case 'by-stakeholder':
    case 'by-level':
      return { type: 'object', additionalProperties: orNothing(schemaOf(type.of)) };
    case 'fields': {
      const properties = Object.entries(type.of).map(([key, field]): [string, Schema] => [
        key,
        { description: field.doc, ...orNothing(schemaOf(field.type)) },
      ]);
      return { type: 'object', properties: Object.fromEntries(properties), additionalProperties: false };
    }
    default:
      return { anyOf: [{ type: 'string' }, { type: 'number' }] };
  }
}

const $schema = 'http://json-schema.org/draft-07/schema#';

/** The published schemas, by file name. They describe the usual spelling; the reader accepts more. */
export const JSON_SCHEMAS: Readonly<Record<string, Schema>> = {
  'sad.schema.json': { $schema, title: 'sad.yaml', ...schemaOf(CONFIG_TYPE) },
  'front-matter.schema.json': {
    $schema,
    title: 'Front-matter with a sad key',
    ...schemaOf(FRONT_MATTER_TYPE),
    additionalProperties: true,
  },
};
