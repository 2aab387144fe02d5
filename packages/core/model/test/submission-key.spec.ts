import { createForm, parseForm } from '@formwright/core/model';

describe('the Idempotency-Key of a submission', () => {
  function open(url = '/send') {
    const keys = [];
    let status;
    const form = createForm(parseForm({ fields: [], submit: { url } }), {
      baseUrl: 'https://app.example/',
      allowedOrigins: ['https://other.example'],
      transport: async ({ headers }) => {
        keys.push(headers?.['idempotency-key']);
        if (!status) throw new Error('No answer');
        return { status, body: {} };
      },
    });
    return { form, keys, send: (answer) => ((status = answer), form.submit()) };
  }

  it('stays until the server has accepted or judged the value, or the form is reset', async () => {
    const { form, keys, send } = open();
    for (const status of [0, 503, 401, 201, 422, 0]) await send(status);
    form.reset();
    await send(0);
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 0, 4, 5, 6]);
    const next = open().form;
    next.adopt(form);
    expect(next.submissionKey()).toBe(keys[6]);
  });

  it('is not sent to another origin', async () => {
    const { keys, send } = open('https://other.example/send');
    await send(201);
    expect(keys).toEqual([undefined]);
  });
});
