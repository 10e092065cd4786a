import { useLocalStorage } from '@mantine/hooks';
import type { System } from './units';

export function useUnits(): [System, (system: System) => void] {
  const [system, setSystem] = useLocalStorage<System>({
    key: 'lintel.units',
    defaultValue: 'metric',
    getInitialValueInEffect: false,
  });
  return [system, setSystem];
}
