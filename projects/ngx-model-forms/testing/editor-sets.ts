import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { ModelFormsFeature } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { configure } from './page';

export function configureMaterial(...features: ModelFormsFeature[]) {
  TestBed.configureTestingModule({
    providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
  });
  configure(...features, withMaterialEditors());
}

/** Runs a suite against the native editors, and against Material's. */
export function describeEditors(
  subject: string,
  suite: (material: boolean) => void,
  ...features: ModelFormsFeature[]
) {
  for (const material of [false, true]) {
    describe(`${subject}, in ${material ? 'Material' : 'native'} editors`, () => {
      beforeEach(() => (material ? configureMaterial(...features) : configure(...features)));
      suite(material);
    });
  }
}

/** A day as each set wants it typed, in American English. */
export const typedDay = (iso: string, material: boolean) =>
  material ? iso.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1') : iso;
