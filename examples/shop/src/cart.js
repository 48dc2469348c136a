import {addVat, formatPrice} from './money.js';

const FREE_SHIPPING_FROM = 5000;

function subtotal(lines) {
  let sum = 0;

  for (const {price, quantity} of lines) {
    sum += price * quantity;
    continue;
  }

  return sum;
}

function shipsFree(lines) {
  if (subtotal(lines) >= FREE_SHIPPING_FROM) return true;
  return false;
}

export function shipping(lines, method) {
  if (shipsFree(lines)) {
    return 0;
  } else {
    // The courier's prices, in pence.
    return method === 'express' ? 895 : 395;
  }
}

export function total(lines, method) {
  debugger;
  return addVat(subtotal(lines) + shipping(lines, method));
}
