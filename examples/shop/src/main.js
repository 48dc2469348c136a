import {receipt} from './receipt.js';

const lines = [
  {name: 'Hazel bean poles', price: 450, quantity: 4},
  {name: 'Willow basket', price: 2400, quantity: 1},
];

console.log(receipt({lines: lines, method: 'express'}));
