import { climateOf, servedOf } from '../../building';
import { proposedOf } from '../../necb/performance/proposed';
import { settingOf, type Setting } from '../../setting';
import { rulesFor } from '../performance';
import { needsEconomizer, needsHeatRecovery, survey } from '.';
import { basisOf, dx, type Sketch } from './testing/designs';

const { value: setting } = settingOf('Ottawa, ON', undefined, false) as { value: Setting };
const climate = climateOf(setting);

/** The January design temperature is −25 °C, and the office schedule heats to 22 °C. */
function modelled(outdoorLps: number, sketch: Sketch = {}) {
  const system = { type: 'rooftop', unitPerBlock: true, heating: { source: 'electric' }, cooling: dx(undefined) };
  const space = { outdoorAir: { flowLps: outdoorLps }, hotWaterWPerPerson: 0 };
  const input = { ...basisOf({ system, space, ...sketch }), setting };
  const { sized } = proposedOf(input.building, climate, rulesFor(input));
  const { prescriptive, notices } = survey({ ...input, modelled: sized });
  const served = servedOf(sized!.building)[0]!;
  return {
    notices,
    finding: (rule: string) => prescriptive.find((each) => each.rule === `necb-${rule}`),
    economizer: needsEconomizer(served, input.building),
    recovery: needsHeatRecovery(served, input.building, sized!.shell, input.hdd),
  };
}

describe('with a model', () => {
  it('takes sizes from it and says so, but never an efficiency or a fan power', () => {
    const { finding, notices } = modelled(3000);
    expect(finding('economizer')).toMatchObject({ outcome: 'fail', figures: { sizedByModel: true } });
    expect(finding('cooling-efficiency')).toMatchObject({ outcome: 'undetermined', missing: 'cooling.cop' });
    expect(notices).toEqual([{ code: 'necb-hvac-sized', figures: { elements: 'ahu', count: 1 } }]);
  });

  it('takes the exhaust from the outdoor air: 0.00123 × 3000 × 47', () => {
    const { finding, recovery, economizer } = modelled(3000);
    expect(finding('heat-recovery')).toMatchObject({ outcome: 'fail', figures: { sensibleHeatKw: 173.43 } });
    expect([economizer, recovery]).toEqual([true, { clause: '5.2.10.1.', sensibleEffectiveness: 0.5 }]);
  });

  it('judges one unit, not their sum', () => {
    const { finding, recovery, economizer } = modelled(3000, { terminal: { units: 20 } });
    expect([finding('heat-recovery')?.outcome, recovery, economizer]).toEqual(['not-applicable', undefined, false]);
  });

  it('leaves out specialized exhaust', () => {
    const hood = (specialized: boolean) => ({
      terminal: { exhaustFans: [{ id: 'hood', flowLps: 1000, powerKw: 1, specialized }] },
    });
    expect([true, false].map((each) => modelled(3000, hood(each)).recovery !== undefined)).toEqual([false, true]);
  });
});
