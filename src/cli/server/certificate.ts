import { createPrivateKey, X509Certificate } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import path from 'node:path';
import envPaths from 'env-paths';
import { InputError } from '../../room/input-error';

const DAY_MS = 86_400_000;
/** Browsers refuse one that lasts much over a year. */
const LIFE_DAYS = 390;
const RENEW_DAYS = 7;
const MOST_NAMES = 40;
const OWNER_ONLY = { file: 0o600, folder: 0o700 };

export interface Certificate {
  key: string;
  cert: string;
  /** SHA-256, as a browser shows it. */
  fingerprint: string;
  file: string;
}

export const usualCertificateFolder = (): string => envPaths('roomhop', { suffix: '' }).config;

function readKept(
  keyFile: string,
  file: string,
): { key: string; cert: string; x509: X509Certificate } | null {
  try {
    const [key, cert] = [readFileSync(keyFile, 'utf8'), readFileSync(file, 'utf8')];
    const x509 = new X509Certificate(cert);
    return x509.checkPrivateKey(createPrivateKey(key)) ? { key, cert, x509 } : null;
  } catch {
    return null;
  }
}

const namesIn = ({ subjectAltName = '' }: X509Certificate): string[] =>
  [...subjectAltName.matchAll(/(?:DNS|IP Address):([\w.-]+)/g)].map(([, name]) => name);

const isGoodFor = (x509: X509Certificate, names: string[]): boolean =>
  Date.parse(x509.validTo) > Date.now() + RENEW_DAYS * DAY_MS &&
  names.every((name) => namesIn(x509).includes(name));

async function make(names: string[]): Promise<{ key: string; cert: string }> {
  const { generate } = await import('selfsigned');
  const altNames = names.map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const made = await generate([{ name: 'commonName', value: 'Roomhop' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // A headset's clock may be behind ours.
    notBeforeDate: new Date(Date.now() - DAY_MS),
    notAfterDate: new Date(Date.now() + LIFE_DAYS * DAY_MS),
    extensions: [
      { name: 'basicConstraints', cA: false, critical: true },
      { name: 'keyUsage', digitalSignature: true, critical: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return { key: made.private, cert: made.cert };
}

function replaceFile(file: string, text: string, mode?: number): void {
  const temporary = `${file}.${process.pid}.tmp`;
  writeFileSync(temporary, text, { mode, flag: 'wx' });
  renameSync(temporary, file);
}

/** The kept one, so that devices warn only once. It is made anew when damaged, nearly over, or short of a name. */
export async function keptCertificate(folder: string, names: string[]): Promise<Certificate> {
  const [keyFile, file] = ['roomhop-key.pem', 'roomhop-certificate.pem'].map((name) =>
    path.resolve(folder, name),
  );
  const kept = readKept(keyFile, file);
  // With its earlier names, a laptop that moves between two networks settles on one certificate.
  const allNames = [...new Set([...names, ...(kept ? namesIn(kept.x509).slice(0, MOST_NAMES) : [])])];
  const { key, cert } = kept && isGoodFor(kept.x509, names) ? kept : await make(allNames);
  try {
    if (cert !== kept?.cert) {
      mkdirSync(folder, { recursive: true, mode: OWNER_ONLY.folder });
      replaceFile(keyFile, key, OWNER_ONLY.file);
      replaceFile(file, cert);
    }
    chmodSync(keyFile, OWNER_ONLY.file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `${folder}: the certificate cannot be kept there (${code}). Choose another folder with --cert-dir.`,
    );
  }
  return { key, cert, file, fingerprint: new X509Certificate(cert).fingerprint256 };
}
