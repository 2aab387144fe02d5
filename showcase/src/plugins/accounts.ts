import type { Plugin } from '@formwright/core/model';

type IsFree = (name: string, signal: AbortSignal) => Promise<boolean>;

const askServer: IsFree = async (name, signal) => {
  const response = await fetch(`/api/accounts?${new URLSearchParams({ name })}`, { signal });
  if (!response.ok) throw new Error(`/api/accounts answered with status ${response.status}.`);
  return ((await response.json()) as { free: boolean }).free;
};

/** An async validator. The browser asks the server, which gives its own way to find out. */
export function accountsPlugin(isFree: IsFree = askServer): Plugin {
  return {
    name: 'accounts',
    validators: { accountFree: { async: (name, { signal }) => isFree(String(name), signal) } },
    messages: { en: { accountFree: 'This name is taken' } },
  };
}
