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

export function time(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Times work from the start of a frame until that frame has been laid out and painted. */
export function timeToPaint(work: () => void): Promise<number> {
  return new Promise((resolve, reject) => {
    requestAnimationFrame(() => {
      const start = performance.now();
      // A message is delivered once the frame is done.
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now() - start);
      channel.port2.postMessage(null);
      try {
        work();
      } catch (error) {
        reject(error);
      }
    });
  });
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

  clear(): void {
    this.injector.destroy();
    this.element.remove();
  }
}
