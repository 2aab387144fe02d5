// Stands for an app's own tables.

export const COUNTRIES = [
  { value: 'DE', label: 'Germany', cities: ['Berlin', 'Bonn', 'Hamburg'] },
  { value: 'FR', label: 'France', cities: ['Lille', 'Lyon', 'Paris'] },
  { value: 'JP', label: 'Japan', cities: ['Kobe', 'Osaka', 'Tokyo'] },
];

const ACCOUNTS = new Set(['admin', 'root', 'support']);

export function isAccountFree(name: string): boolean {
  return !ACCOUNTS.has(name.trim().toLowerCase());
}
