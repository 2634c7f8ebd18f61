import {
  ApplicationRef,
  ChangeDetectorRef,
  createComponent,
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  Provider,
  Type,
} from '@angular/core';

export function check(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`A contender did not do the work: ${claim}`);
}

/** Times work that shows nothing, and so has no frame. */
export function time(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Call it during a frame. A message is delivered once the frame has been laid out and painted. */
function endOfFrame(): Promise<void> {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

/** Waits for the next frame's style, layout and paint. */
export async function nextPaint(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await endOfFrame();
}

/** Times work from the start of a frame until the browser has painted what the work did. */
export async function timeToPaint(work: () => unknown): Promise<number> {
  // What the sample before left to do is not this one's.
  await nextPaint();
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  const firstFrame = endOfFrame();
  const working = Promise.resolve(work());
  const tookOneFrame = await Promise.race([working.then(() => true), firstFrame.then(() => false)]);
  await (tookOneFrame ? firstFrame : working.then(nextPaint));
  return performance.now() - start;
}

/** Where one sample lives, and is cleared away afterwards. */
export class Stage {
  readonly element = document.body.appendChild(document.createElement('div'));
  readonly injector: EnvironmentInjector;

  constructor(
    private readonly app: ApplicationRef,
    providers: Provider[] = [],
  ) {
    this.injector = createEnvironmentInjector(providers, app.injector);
  }

  get boxes(): HTMLInputElement[] {
    return Array.from(this.element.querySelectorAll('input'));
  }

  render(component: Type<unknown>, inputs: Record<string, unknown>): ChangeDetectorRef {
    const ref = createComponent(component, {
      environmentInjector: this.injector,
      hostElement: this.element,
    });
    for (const [name, value] of Object.entries(inputs)) ref.setInput(name, value);
    this.injector.get(DestroyRef).onDestroy(() => ref.destroy());
    this.app.attachView(ref.hostView);
    this.tick();
    return ref.injector.get(ChangeDetectorRef);
  }

  tick(): void {
    this.app.tick();
  }

  /** Waits for editors that load on first use, and for whatever else is left to render. */
  settle(): Promise<void> {
    return this.app.whenStable();
  }

  count(selector: string): number {
    return this.element.querySelectorAll(selector).length;
  }

  type(box: HTMLInputElement, text: string): void {
    box.value = text;
    box.dispatchEvent(new Event('input'));
    this.tick();
  }

  /** Times one edit in a box that the user sees and is in, made by the browser's own editing. */
  timeKeystroke(box: HTMLInputElement, text: string): Promise<number> {
    box.focus();
    box.select();
    return timeToPaint(() => {
      document.execCommand('insertText', false, text);
      this.tick();
    });
  }

  clear(): void {
    this.injector.destroy();
    this.element.remove();
  }
}
