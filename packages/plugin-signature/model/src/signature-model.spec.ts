import { parseForm, validateSubmission } from '@formwright/core/model';
import { signaturePlugin } from '@formwright/plugin-signature/model';

describe('the signature type on a server', () => {
  const plugins = [signaturePlugin];
  const model = parseForm([{ type: 'signature', key: 's', required: true }], { plugins });
  const errors = async (s) =>
    (await validateSubmission(model, { s })).errors.map((error) => error.type);
  const png = 'data:image/png;base64,iVBORw0KGgoAAAA=';

  it('takes a PNG or a name, and demands one of them', async () => {
    expect([
      await errors({ image: png }),
      await errors({ name: 'Ada' }),
      await errors(null),
    ]).toEqual([[], [], ['required']]);
  });

  it('refuses anything else', async () => {
    const images = [
      'https://example.com/a.png',
      'data:image/svg+xml;base64,AAAA',
      'data:image/png;base64,AAAA',
      `${png}"><b>`,
      png + 'A'.repeat(1e6),
    ];
    for (const s of [
      'Ada',
      {},
      [png],
      { name: ' ' },
      { name: 'x'.repeat(201) },
      { name: 'Ada', image: png },
      ...images.map((image) => ({ image })),
    ]) {
      expect(await errors(s))
        .withContext(JSON.stringify(s).slice(0, 60))
        .toEqual(['type']);
    }
  });

  it('checks its properties', () => {
    expect(() => parseForm([{ type: 'signature', key: 's', height: 1 }], { plugins })).toThrowError(
      /\[0\].height.*40 to 1000/,
    );
  });
});
