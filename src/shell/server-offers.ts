/** What `roomhop serve` adds to a static host. It says so in the page, so that no other host is ever asked. */
export function serverOffers(feature: 'link' | 'levels'): boolean {
  const offered = document.querySelector<HTMLMetaElement>('meta[name=roomhop-server]')?.content ?? '';
  return offered.split(' ').includes(feature);
}
