import { TestBed } from '@angular/core/testing';
import { AbstractControl, FormArray, FormBuilder, FormGroup, Validators } from '@angular/forms';
import { List, MaxLength, ModelFormArray, Required } from 'ngx-model-forms';
import { create } from './page';
import { make } from './people';

// One tree, as a model form and as Angular's own controls with the same rules.

class Line {
  @Required() name = '';
  note = 'n';
}

class Place {
  @MaxLength(3) city = 'abc';
  zip = '';
}

class Sheet {
  @Required() title = 't';
  memo = '';
  place = new Place();
  @Required() @List(() => Line) lines = [make(Line, { name: 'a' }), new Line()];
  @List('text') tags = ['x'];
}

const builder = () => TestBed.inject(FormBuilder).nonNullable;

export const handMadeLine = (name: string) =>
  builder().group({ name: [name, Validators.required], note: 'n' });

/** A control for one of the model's names has the rules that the model would give it anyway. */
export function handMade(name: string, text: string): AbstractControl {
  if (name === 'title' || name === 'name') return builder().control(text, Validators.required);
  if (name === 'city') return builder().control(text, Validators.maxLength(3));
  if (name === 'place') return builder().group({ city: handMade('city', text), zip: '' });
  if (name === 'lines') return builder().array([handMadeLine(text)], Validators.required);
  if (name === 'tags' || name === 'ownList') return builder().array([text]);
  if (name === 'ownGroup') return builder().group({ own: [text, Validators.required] });
  return TestBed.inject(FormBuilder).control(text);
}

export interface Twin {
  readonly root: FormGroup;
  add(list: FormArray, text: string, index: number): void;
  move(list: FormArray, from: number, to: number): void;
}

export const holdsLines = (list: AbstractControl) => list.parent?.get('lines') === list;

function angularAdd(list: FormArray, text: string, index: number) {
  list.insert(index, holdsLines(list) ? handMadeLine(text) : builder().control(text));
}

function angularMove(list: FormArray, from: number, to: number) {
  if (from !== to) list.insert(to, list.controls.splice(from, 1)[0]);
}

export function angularTwin(): Twin {
  const root = builder().group({
    title: handMade('title', 't'),
    memo: '',
    place: handMade('place', 'abc'),
    lines: builder().array([handMadeLine('a'), handMadeLine('')], Validators.required),
    tags: handMade('tags', 'x'),
  });
  return { root, add: angularAdd, move: angularMove };
}

export function modelTwin(): Twin {
  return {
    root: create(new Sheet()),
    add: (list, text, index) =>
      list instanceof ModelFormArray
        ? list.add(holdsLines(list) ? make(Line, { name: text }) : text, index)
        : angularAdd(list, text, index),
    move: (list, from, to) =>
      list instanceof ModelFormArray ? list.move(from, to) : angularMove(list, from, to),
  };
}
