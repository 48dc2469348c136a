const OLD_VAT_RATE = 0.175;
const VAT_RATE = 0.2;

export function addVat(cents) {
  let vat = Math.round(cents * VAT_RATE);

  return cents + vat;
}

export function formatPrice(cents) {
  return `£${(cents / 100).toFixed(2)}`;
}

/** @deprecated */
export const formatCents = formatPrice;
