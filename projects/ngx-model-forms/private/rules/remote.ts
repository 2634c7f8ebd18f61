import { Annotation, annotation, PropertyValue } from '../annotations/annotation';
import { Finding, INVALID } from '../validation/finding';
import { findingOf } from '../validation/run-rules';
import { Eventually, observe } from '../values/eventually';
import { ActiveRule, ruleEntry } from './active-rule';
import { RuleOptions } from './rule';

/** Milliseconds before an unanswered check fails. */
export const TIMEOUT = 10_000;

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
  { debounce = 250, timeout = TIMEOUT, ...options }: RemoteOptions<M> = {},
): Annotation<M, K> {
  const remote = (value: V, model: M, signal: AbortSignal): Promise<Finding | undefined> =>
    ask({
      rule: entry.value,
      value,
      timeout,
      signal,
      check: (request) => check(value, model, request),
    });
  const entry = ruleEntry(
    Remote,
    // Its synchronous test always passes.
    { key, keyed: true, message: INVALID, test: () => true, remote },
    { ...options, debounce, timeout },
  );
  return annotation([entry]);
}

interface Question {
  readonly rule: ActiveRule;
  readonly value: unknown;
  readonly timeout: number;
  /** Aborts when the asker no longer wants the answer. */
  readonly signal: AbortSignal;
  readonly check: (request: AbortSignal) => Eventually<boolean | string>;
}

/** Resolves to what the check finds. A check that fails or never answers is a finding too. */
export function ask({
  rule,
  value,
  timeout,
  signal,
  check,
}: Question): Promise<Finding | undefined> {
  return new Promise((resolve) => {
    const request = new AbortController();
    const listening = new AbortController();
    const finish = (finding?: Finding): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      listening.abort();
      resolve(finding);
    };
    const fail = (id: string, defaultMessage: string, cause: unknown): void => {
      const { key, severity } = rule;
      const error = { failed: true, cause };
      finish({ key, severity, source: 'remote', error, id, defaultMessage, retry: true });
      request.abort();
    };
    const unanswered = (cause: unknown): void =>
      fail('remoteFailed', '{label} could not be checked. Please try again.', cause);
    const cancel = (): void => unanswered(signal.reason);
    const timer = setTimeout(
      () => fail('remoteTimeout', 'Checking {label} took too long. Please try again.', 'timeout'),
      timeout,
    );

    if (signal.aborted) return cancel();
    signal.addEventListener('abort', cancel);
    try {
      observe(check(request.signal), listening.signal, {
        next: (verdict) => finish(findingOf(rule, verdict, value)),
        error: unanswered,
        complete: () => {
          if (!listening.signal.aborted) unanswered('no answer');
        },
      });
    } catch (cause) {
      unanswered(cause);
    }
  });
}
