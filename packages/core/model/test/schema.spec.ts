import { readdirSync, readFileSync } from 'node:fs';
import { Validator } from '@cfworker/json-schema';
import schema from '../../schema.json';
import { BUILT_IN_MODELS } from '../src/models/built-in-models';
import { Parser } from '../src/parse/parser';
import { mergePlugins } from '../src/plugin';
import { problemsOf } from './support';

describe('the JSON Schema of the format', () => {
  const validator = new Validator(structuredClone(schema), '7');
  const folder = 'showcase/public/forms';

  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    it(`accepts ${file}`, () => {
      expect(
        validator.validate(JSON.parse(readFileSync(`${folder}/${file}`, 'utf8'))).errors,
      ).toEqual([]);
    });
  }

  it('accepts custom types, and refuses what the parser refuses', () => {
    expect(validator.validate([{ type: 'signature', key: 's', pen: 2 }]).valid).toBeTrue();
    for (const json of [
      {},
      [{}],
      [{ type: 'group', key: 'g' }],
      [{ type: 'text', key: 'a', span: 'wide' }],
      { fields: [], layout: 'round' },
    ]) {
      expect([validator.validate(json).valid, problemsOf(json).length > 0]).toEqual([false, true]);
    }
  });

  const propertiesOf = (part) => {
    if (part.$ref) return propertiesOf(schema.definitions[part.$ref.split('/').at(-1)]);
    return [...Object.keys(part.properties ?? {}), ...(part.allOf ?? []).flatMap(propertiesOf)];
  };

  for (const [type, factory] of Object.entries(BUILT_IN_MODELS)) {
    it(`offers exactly the properties that the parser reads for ${type}`, () => {
      const parser = new Parser(mergePlugins([]), false);
      const model = parser.construct([{ json: { type, key: 'k' }, path: [] }], 'member', factory);
      const branch = schema.definitions.field.allOf.find(
        (it) => it.if.properties.type.const === type,
      );
      expect(['type', ...propertiesOf(branch.then)].sort()).toEqual(
        [...new Set(parser.readers.get(model).known)].sort(),
      );
    });
  }
});
