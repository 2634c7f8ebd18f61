import {
  annotate,
  DataType,
  Display,
  Options,
  Range,
  Required,
} from 'ngx-model-forms';

interface Definition {
  label: string;
  type: string;
  required?: boolean;
  max?: number;
  choices?: string[];
}

/** As it might come from a database. */
export const FIELDS: Record<string, Definition> = {
  plate: {
    label: 'Number plate',
    type: 'text',
    required: true,
  },
  seats: { label: 'Seats', type: 'integer', max: 9 },
  fuel: {
    label: 'Fuel',
    type: 'text',
    choices: ['Petrol', 'Electric'],
  },
  inspected: { label: 'Last inspection', type: 'date' },
};

export function classFor(
  fields: Record<string, Definition>,
): new () => Record<string, unknown> {
  const properties = Object.entries(fields).map(
    ([name, field]) => [
      name,
      [
        Display(field.label),
        DataType(field.type),
        ...(field.required ? [Required()] : []),
        ...(field.max ? [Range(1, field.max)] : []),
        ...(field.choices ? [Options(field.choices)] : []),
      ],
    ],
  );
  return annotate(
    class {
      [name: string]: unknown;
    },
    Object.fromEntries(properties),
  );
}
