import { BlockList, isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';

export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly adminToken: string | undefined;
  readonly databaseUrl: string | undefined;
  /** Of the embedded database, which is used when there is no `databaseUrl`. */
  readonly dataDir: string;
}

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export function isLoopback(host: string): boolean {
  return host === 'localhost' || LOOPBACK.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

/** An empty variable counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined;
  const [host, port] = [read('HOST') ?? '127.0.0.1', read('PORT') ?? '4200'];
  const [adminToken, databaseUrl] = [read('ADMIN_TOKEN'), read('DATABASE_URL')];

  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`PORT is "${port}". Set it to a number up to 65535.`);
  }
  if (!isLoopback(host) && !adminToken) {
    throw new Error(
      `HOST is ${host}, where others could change forms and read submissions. ` +
        'Set ADMIN_TOKEN to a long random secret, or unset HOST.',
    );
  }
  if (adminToken && !/^[ -~]+$/.test(adminToken)) {
    throw new Error('ADMIN_TOKEN cannot be sent in a header. Use only printable ASCII.');
  }
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new Error('DATABASE_URL has to look like postgres://user:password@host:5432/database.');
  }
  const dataDir = read('DATA_DIR') ?? fileURLToPath(new URL('../.data', import.meta.url));
  return { host, port: Number(port), adminToken, databaseUrl, dataDir };
}
