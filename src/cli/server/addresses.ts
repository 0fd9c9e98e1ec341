import { hostname, networkInterfaces } from 'node:os';

export const LOOPBACK_NAMES = ['localhost', '127.0.0.1'];

/** Containers, virtual machines and tunnels, which a headset is unlikely to be on. */
const VIRTUAL_INTERFACE =
  /^(docker|br-|veth|virbr|vmnet|vboxnet|bridge|u?tun|tap|wg|tailscale|zt)|virtual|vmware/i;
const HOME_NETWORK = /^(192\.168|10)\./;

/** This computer's addresses on its networks, the likeliest first. */
export function lanAddresses(interfaces = networkInterfaces()): string[] {
  return Object.entries(interfaces)
    .flatMap(([name, entries = []]) =>
      entries
        .filter(
          ({ family, internal, address }) =>
            family === 'IPv4' && !internal && !address.startsWith('169.254.'),
        )
        .map(({ address }) => ({
          address,
          doubt: 2 * Number(VIRTUAL_INTERFACE.test(name)) + Number(!HOME_NETWORK.test(address)),
        })),
    )
    .sort((a, b) => a.doubt - b.doubt)
    .map(({ address }) => address);
}

/** All that another device may call this computer. */
export function lanNames(): string[] {
  const name = hostname().toLowerCase();
  const names = /^[a-z0-9][a-z0-9.-]*$/.test(name) ? [name, `${name.split('.')[0]}.local`] : [];
  return [...new Set([...lanAddresses(), ...names])];
}
