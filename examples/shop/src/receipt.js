import {shipping, total} from './cart.js';
import {formatCents, formatPrice} from './money.js';

const row = (label, amount) => label.padEnd(24) + amount.padStart(9);

export function receipt(order) {
  const lines = order['lines'];

  return [
    ...lines.map(({name, price, quantity}) => row(`${quantity} × ${name}`, formatCents(price * quantity))),
    row('Shipping', formatPrice(shipping(lines, order.method))),
    row('Total with VAT', formatPrice(total(lines, order.method))),
  ].join('\n');
}
