import type { House } from '@lintel/design';
import type { Finding } from '../../assessment';
import { judged as judgedUnder, type Subject as CitedSubject } from '../../judging';
import type { TableSet } from '../tables/prescriptive-envelope';
import { EDITION, type Zone } from '../tables/zones';

export const RSI = 'm²·K/W';
export const U_VALUE = 'W/(m²·K)';
/** 9.36.2.4.(4). */
export const ENCLOSED_CREDIT_RSI = 0.16;

export interface Basis {
  readonly house: House;
  readonly zone: Zone;
  readonly tables: TableSet;
  /** For the sentences that name tables A and B alone. */
  readonly generalTables: 'A' | 'B';
}

export type Subject = Omit<CitedSubject, 'edition'>;

export type Measured = Finding & { readonly actual: number; readonly limit: number };

/** Removes the error of binary fractions, so that 3.08 - 0.16 is 2.92 and a value at its limit passes. */
export function exact(value: number): number {
  return Number(value.toPrecision(12));
}

/** Every check is a requirement of its own, named `rule:element`. */
export function judged(subject: Subject, outcome: Finding['outcome']): Finding {
  return judgedUnder({ ...subject, edition: EDITION }, outcome);
}

export function holds(subject: Subject, met: boolean): Finding {
  return judged(subject, met ? 'pass' : 'fail');
}

/** `missing` is the field of the design that would settle it. */
export function lacking(subject: Subject, missing: string): Finding {
  return { ...judged(subject, 'undetermined'), missing };
}

export function atLeast(subject: Subject, value: number, minimum: number): Measured {
  const [actual, limit] = [exact(value), exact(minimum)];
  return { ...holds(subject, actual >= limit), actual, limit, bound: 'min' };
}

export function atMost(subject: Subject, value: number, maximum: number): Measured {
  const [actual, limit] = [exact(value), exact(maximum)];
  return { ...holds(subject, actual <= limit), actual, limit, bound: 'max' };
}
