import { Wording, wordLabel, wordText } from 'ngx-model-forms/private';
import { Config } from 'ngx-model-forms/private/core';
import { Shown } from '../shown';
import { hasParts } from './parts';

/** One label and its value. */
export interface Detail {
  readonly shown: Shown;
  readonly label: string;
  /** Whether the label is a heading over a nested object, a list of those, or a table. */
  readonly isHeading: boolean;
  /** The grid areas of the label and of the value, where the object is laid out in 12 columns. */
  readonly areas: { readonly label: string; readonly value: string };
}

/** The details of one group, or some that stand between groups. */
export interface Section {
  /** Empty outside a group. */
  readonly heading: string;
  readonly details: readonly Detail[];
}

const COLUMNS = 12;

/** A group stands where its first property would, as in a form. */
function grouped(
  properties: readonly Shown[],
  wording: Wording,
): { heading: string; members: Shown[] }[] {
  const groups: { heading: string; members: Shown[] }[] = [];
  for (const shown of properties) {
    const { group, isEntry } = shown.property;
    const heading = isEntry ? '' : wordText(wording, group, shown.model);
    let section = heading ? groups.find((it) => it.heading === heading) : groups.at(-1);
    if (section?.heading !== heading) {
      section = { heading, members: [] };
      groups.push(section);
    }
    section.members.push(shown);
  }
  return groups;
}

/**
 * Lays details out in lines by their `span`. A label and its value are siblings in one `<dl>`, so
 * each line is two rows of the grid, and each element is told its place.
 */
function detailsOf(members: readonly Shown[], headingLevel: number, config: Config): Detail[] {
  let row = 1;
  let used = 0;
  return members.map((member) => {
    const { property, model } = member;
    const isHeading = hasParts(member, config);
    const { span = COLUMNS } = property;
    if (used + span > COLUMNS) {
      row += 2;
      used = 0;
    }
    const areaIn = (line: number): string => `${line} / ${used + 1} / auto / span ${span}`;
    const areas = { label: areaIn(row), value: areaIn(row + 1) };
    used += span;
    const shown = { ...member, headingLevel: headingLevel + (isHeading ? 1 : 0) };
    return { shown, label: wordLabel(config.wording(), property, model), isHeading, areas };
  });
}

/** An object's visible properties by section. `headingLevel` is that of the groups. */
export function sectionsOf(
  properties: readonly Shown[],
  headingLevel: number,
  config: Config,
): Section[] {
  return grouped(properties, config.wording()).map(({ heading, members }) => ({
    heading,
    details: detailsOf(members, headingLevel + (heading ? 1 : 0), config),
  }));
}
