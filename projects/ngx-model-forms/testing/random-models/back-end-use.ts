import { Scene } from './scene';

// What the random-model test does and checks for one kind of form alone. On Angular 22,
// `signal-forms/random-use.ts` takes the place of this file.

export const BACK_END_ACTIONS = {};

export const checkBackEnd: (scene: Scene) => void = () => undefined;
