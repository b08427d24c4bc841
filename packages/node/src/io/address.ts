import { BlockList, isIP } from 'node:net'

/** Loopback, private, link-local, shared, multicast and reserved ranges, from IANA's special-purpose registries. */
const RANGES = `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16
  198.18.0.0/15 224.0.0.0/3 ::/96 64:ff9b:1::/48 2002::/16 fc00::/7 fe80::/9 ff00::/8`

const family = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4')
const PRIVATE = new BlockList()
for (const [network = '', bits] of RANGES.split(/\s+/).map((range) => range.split('/'))) {
  PRIVATE.addSubnet(network, Number(bits), family(network))
  // NAT64 reaches the same IPv4 address.
  if (family(network) === 'ipv4') PRIVATE.addSubnet(`64:ff9b::${network}`, 96 + Number(bits), 'ipv6')
}

/** Whether a host, as an address or by its name alone, is not on the public internet. */
export function isPrivateHost(host: string): boolean {
  const bare = host
    .replace(/^\[|\]$|\.$/g, '')
    .replace(/%.*/, '')
    .toLowerCase()
  return isIP(bare) ? PRIVATE.check(bare, family(bare)) : /(^|\.)(localhost|local|internal|home\.arpa)$/.test(bare)
}

/** Whether a host may send us on to another, each given as its name and addresses. A public one may not send us to a private one. */
export const mayLeadTo = (from: readonly string[], to: readonly string[]): boolean =>
  from.some(isPrivateHost) || !to.some(isPrivateHost)
