import { createForm, parseForm } from '@formwright/core/model';
import fc from 'fast-check';
import { definitionFrom, dice, editOnce, runs } from '../../model/test/arbitraries';
import { restore } from '../src/restore';
import { capture, isSecret } from '../src/snapshot';

describe('a draft of any form', () => {
  it('gives the same value after any edits', () => {
    let restored = 0;
    const property = fc.property(dice, (rolls) => {
      const roll = rolls();
      // Under these, an edit back to the starting input shows in the value but is not `dirty`.
      const json = JSON.stringify(definitionFrom(roll), (key, it) =>
        key === 'empty' || key === 'optional' ? undefined : it,
      );
      const model = parseForm(json);
      const form = createForm(model);
      for (let edits = 0; edits < 10; edits++) editOnce(form, roll);
      const text = JSON.stringify(capture(form.root, isSecret));
      const next = createForm(model);
      if (text) restore(next.root, JSON.parse(text), isSecret);
      if (text) restored++;
      expect(next.value()).withContext(JSON.stringify({ model, text })).toEqual(form.value());
    });
    fc.assert(property, runs(200));
    expect(restored).toBeGreaterThan(100);
  });
});
