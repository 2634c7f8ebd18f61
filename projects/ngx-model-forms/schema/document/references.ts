import { quote } from '../errors';
import { SchemaOptions } from '../options';
import { Limits } from './limits';
import { Place } from './place';

const REMOTE = /^([a-z][a-z\d+.-]*:|[/\\])/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A relative path as it is from the document's folder. */
function pathBeside(file: string, relative: string): string {
  const steps = file.split('/').slice(0, -1);
  for (const step of decoded(relative).split('/')) {
    if (step === '..' && steps.length && steps.at(-1) !== '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function ownId(place: Place): string | undefined {
  return place.text('$id')?.split('#')[0] || undefined;
}

/** What a fragment is looked up in: each schema around that has an `$id`, then the file. */
function resourcesAround(place: Place): Place[] {
  if (!place.parent) return [place];
  const outer = resourcesAround(place.parent);
  return ownId(place) ? [place, ...outer] : outer;
}

/** An address as the `$id`s around a place make it. Only its text is used. */
function absolute(address: string, resources: readonly Place[]): string {
  const steps = [address, ...resources.flatMap((resource) => ownId(resource) ?? [])];
  return steps.reduceRight(
    (base, step) => (URL.canParse(step, base) ? new URL(step, base).href : step),
    `file:///${resources[0].file}`,
  );
}

/** Follows `$ref`s, within the document and to the files beside it. */
export class References {
  readonly root: Place;
  private readonly files = new Map<string, Place>();
  private readonly byId = new Map<string, Place>();
  private readonly anchors = new Map<string, Place>();
  private readonly targets = new Map<Place, Place | undefined>();

  constructor(
    document: unknown,
    private readonly options: SchemaOptions,
    private readonly limits: Limits,
  ) {
    this.root = this.open('', document);
    if (options.fileName) this.files.set(options.fileName, this.root);
  }

  /** Where the reference that `text` holds leads. Undefined where that cannot be read from here. */
  follow(text: Place): Place | undefined {
    if (!this.targets.has(text)) this.targets.set(text, this.find(text));
    return this.targets.get(text);
  }

  private open(file: string, document: unknown): Place {
    const root = new Place(document, file);
    this.files.set(file, root);
    for (const place of this.limits.survey(root)) {
      const resources = resourcesAround(place);
      if (ownId(place)) this.byId.set(absolute('', resources), place);
      const anchor = place.text('$anchor') ?? place.text('$id')?.split('#')[1];
      if (anchor) this.anchors.set(`${resources[0].pointer} ${anchor}`, place);
    }
    return root;
  }

  private find(text: Place): Place | undefined {
    const reference = text.node;
    if (typeof reference !== 'string') throw text.error(`${quote(reference)} is not a reference.`);
    const [address, ...fragment] = reference.split('#');
    const resources = address ? this.resourceAt(address, text) : resourcesAround(text);
    if (!resources.length) return undefined;
    const target = resources
      .map((resource) => this.within(resource, decoded(fragment.join('#'))))
      .find((place) => place?.node !== undefined);
    if (!target) throw text.error(`${quote(reference)} leads to nothing. Check its spelling.`);
    return target;
  }

  private within(resource: Place, fragment: string): Place | undefined {
    if (!fragment || fragment === '/') return resource;
    if (!fragment.startsWith('/')) return this.anchors.get(`${resource.pointer} ${fragment}`);
    let place = resource;
    for (const step of fragment.split('/').slice(1)) {
      place = place.at(step.replaceAll('~1', '/').replaceAll('~0', '~'));
      if (place.node === undefined) return undefined;
    }
    return place;
  }

  private resourceAt(address: string, text: Place): Place[] {
    const identified = this.byId.get(absolute(address, resourcesAround(text)));
    if (identified) return [identified];
    if (REMOTE.test(address)) return [];
    const path = pathBeside(text.file, address);
    const known = this.files.get(path);
    if (known) return [known];
    if (!this.options.readFile) return [];
    const document = this.options.readFile(path);
    if (document === undefined) {
      throw text.error(`There is no file ${quote(path)} beside the document.`);
    }
    return [this.open(path, document)];
  }
}
