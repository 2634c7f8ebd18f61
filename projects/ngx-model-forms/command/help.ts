export const HELP = `Writes model classes, with their rules, from an OpenAPI or JSON Schema document.

Usage
  ngx-model-forms generate <document> [options]

  <document> is a file, an http or https URL, or - for standard input. It holds OpenAPI 3,
  Swagger 2 or JSON Schema, as JSON or YAML, in UTF-8 or UTF-16. A $ref may lead to a file in the
  document's folder or below it. A $ref to a URL is never fetched.

Options
  -o, --out <file>      The TypeScript file to write. Without it, the code is printed.
      --only <A,B>      Takes only these schemas, with all that they need.
      --check           Writes nothing, and fails if --out is out of date.
      --root <folder>   Lets a $ref lead anywhere in this folder. For standard input, it is
                        also where the document is taken to be.
      --plain           Writes bare "export class" declarations, for a library that emits
                        declaration files. A bundler then keeps unused classes too.
  -q, --quiet           Counts the warnings, and does not list them.
  -h, --help            Shows this text.
  -v, --version         Shows the version.

Where servers differ (the first choice is the default)
  --required-text not-blank|present     Whether a required text may be blank.
  --required-list present|not-empty     Whether a required list needs an item.
  --optional omit|always-omit|null      An empty optional property is left out unless it is
                                        nullable, is always left out, or is sent as null.
  --read-only show|hide|edit            What a form does with a readOnly property.
  --patterns search|whole               Whether a pattern may match a part of the text. Use
                                        whole for Swashbuckle and springdoc.
  --lengths code-points|utf-16          What lengths count. .NET and Java count utf-16.
  --int64 number|text                   Text keeps digits past 2^53, and is sent as text.
  --times local|text                    Use text if "format: time" comes with an offset.
  --deprecated show|hide                What a form does with an optional deprecated property.
  --int32 unchecked|checked             Whether an int32 gets a rule for that type's bounds.

What cannot be expressed is edited as JSON, or is not checked, with a warning that has its JSON pointer.

Limits
  A file may have 64 MB, 200 levels and 10,000 YAML aliases. All the files together may have
  5,000,000 values. A URL must answer within 60 seconds.

Exit status
  0 done or up to date, 1 failed or out of date, 2 wrong arguments

Example
  npx ngx-model-forms generate openapi.json --out src/app/models.ts --only Order,Customer
`;
