/** A `detail` shows, and is required, only while the `flag` before it is ticked. */
const KINDS = ['text', 'select', 'date', 'money', 'text', 'select', 'flag', 'detail'] as const;

export type Kind = (typeof KINDS)[number];

export interface MixedField {
  readonly name: string;
  readonly kind: Kind;
  /** The name of the field before it. */
  readonly previous: string;
}

export function mixedFields(count: number): MixedField[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `field${index}`,
    kind: KINDS[index % KINDS.length],
    previous: `field${index - 1}`,
  }));
}

export const OPTIONS = Array.from({ length: 10 }, (_, index) => `Option ${index}`);

export const VALUES: Readonly<Record<Kind, string | number | boolean>> = {
  text: 'ok',
  select: OPTIONS[3],
  date: '2026-03-04',
  money: 1200.5,
  flag: true,
  detail: 'ok',
};
