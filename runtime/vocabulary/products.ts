export const PRODUCTS = [
  'atlas-training',
  'atlas-inference',
  'atlas-200i-a2',
  'atlas-a2',
  'atlas-a3',
  'ascend-950',
] as const;

export type Product = (typeof PRODUCTS)[number];

export function isProduct(name: unknown): name is Product {
  return (PRODUCTS as readonly unknown[]).includes(name);
}
