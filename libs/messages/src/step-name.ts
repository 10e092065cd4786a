const TIERED: readonly unknown[] = ['necb-2020'];

/** What an edition calls its steps. It ends the ids of the labels that name one. */
export function stepName(code: string | null | undefined): 'step' | 'tier' {
  return TIERED.includes(code) ? 'tier' : 'step';
}
