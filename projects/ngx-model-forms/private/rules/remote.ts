import { Annotation, annotation, PropertyValue } from '../annotations/annotation';
import type { Eventually } from '../metadata/model-metadata';
import { Finding, findingOf, INVALID } from '../validation/finding';
import { observe } from '../values/eventually';
import { ActiveRule, Machinery, ruleEntry, RuleOptions } from './rule';

/** What the last argument of `@Remote` takes. */
export interface RemoteOptions<M = never> extends RuleOptions<M> {
  /** Milliseconds of quiet before a form asks. 250 by default; a submit does not wait for it. */
  readonly debounce?: number;
  /** Milliseconds before an unanswered check fails. 10000 by default. */
  readonly timeout?: number;
}

/**
 * An asynchronous rule, with the same verdicts as `@Custom`. It may call `inject()`. It is not
 * asked about an empty value, or while a synchronous rule of its property fails.
 */
export function Remote<M, K = string, V = PropertyValue<M, K>>(
  key: string,
  check: (value: V, model: M, signal: AbortSignal) => Eventually<boolean | string>,
  { debounce = 250, timeout = 10_000, ...options }: RemoteOptions<M> = {},
): Annotation<M, K> {
  const remote: Machinery['remote'] = (value, model, outer) =>
    new Promise((resolve) => {
      const rule = entry.value as ActiveRule;
      const request = new AbortController();
      const listening = new AbortController();
      const finish = (finding?: Finding): void => {
        clearTimeout(timer);
        outer.removeEventListener('abort', cancel);
        listening.abort();
        resolve(finding);
      };
      const fail = (id: string, defaultMessage: string, cause: unknown): void => {
        const error = { failed: true, cause };
        const { severity } = rule;
        finish({ key, severity, source: 'remote', error, id, defaultMessage, retry: true });
        request.abort();
      };
      const unanswered = (cause: unknown): void =>
        fail('remoteFailed', '{label} could not be checked. Please try again.', cause);
      const cancel = (): void => unanswered(outer.reason);
      const timer = setTimeout(
        () => fail('remoteTimeout', 'Checking {label} took too long. Please try again.', 'timeout'),
        timeout,
      );
      if (outer.aborted) return cancel();
      outer.addEventListener('abort', cancel);
      try {
        observe(check(value as V, model as M, request.signal), listening.signal, {
          next: (verdict) => finish(findingOf(rule, verdict, value)),
          error: unanswered,
          complete: () => listening.signal.aborted || unanswered('no answer'),
        });
      } catch (cause) {
        unanswered(cause);
      }
    });
  const entry = ruleEntry(
    Remote,
    { key, message: INVALID, test: () => true, remote },
    { ...options, debounce, timeout },
    true,
  );
  return annotation([entry]);
}
