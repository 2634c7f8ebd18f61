import { computed, Signal } from '@angular/core';
import { Choice } from 'ngx-model-forms/private';

/** Text without its case and accents, which a search ignores. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The labels, folded. Folding them as one text takes a fraction of the time of folding each. */
function foldedLabels(choices: readonly Choice[]): string[] {
  const lines = choices.map(({ label }) => label.replaceAll('\n', ' ').trim());
  return lines.length ? folded(lines.join('\n')).split('\n') : [];
}

/**
 * Makes a function that gives the choices whose labels have every word of a text: first those that
 * start with it. Each label is folded once, as that takes longer than a search.
 */
export function localSearch(
  choices: Signal<readonly Choice[]>,
): (text: string) => readonly Choice[] {
  const labels = computed(() => foldedLabels(choices()));
  return (text) => {
    const all = choices();
    const wanted = folded(text).trim();
    if (!wanted) return all;
    const words = wanted.split(/\s+/);
    const equal: Choice[] = [];
    const starting: Choice[] = [];
    const others: Choice[] = [];
    labels().forEach((label, index) => {
      if (label.startsWith(wanted)) (label === wanted ? equal : starting).push(all[index]);
      else if (words.every((word) => label.includes(word))) others.push(all[index]);
    });
    return equal.concat(starting, others);
  };
}
