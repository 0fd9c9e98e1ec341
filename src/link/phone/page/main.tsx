import '@fontsource/fredoka/latin-600.css';
import '@fontsource/fredoka/latin-400.css';
import { render } from 'preact';
import { serverOffers } from '../../../shell/server-offers';
import { PhonePage } from './page';
import { Phone } from './phone';
import '../../../shell/page/page.css';
import './phone.css';

const root = document.getElementById('page')!;

/** From a QR code. It works only once, so a reload must not try it again. */
function joinByAddress(phone: Phone): void {
  const code = location.hash.slice(1);
  history.replaceState(null, '', location.pathname);
  phone.join(code);
}

if (serverOffers('link')) {
  const phone = new Phone(document.getElementById('touch')!);
  addEventListener('hashchange', () => joinByAddress(phone));
  joinByAddress(phone);
  root.replaceChildren();
  render(<PhonePage phone={phone} />, root);
} else {
  root.querySelector('p')!.textContent =
    'A phone can be a gamepad only when the game is served by "roomhop serve --lan".';
}
