import { checksumsOf } from '@lintel/design';
import { design, glass, models } from './bcbc-9.36/testing/houses';
import { explainer } from './explain';

function sources(written: any, model: 'proposed' | 'reference') {
  const values = explainer(written)(models(written)[model]);
  const byName = Object.fromEntries(values.map((v) => [`${v.element}.${v.field}`, [v.value, v.clause ?? v.source]]));
  expect(Object.keys(byName)).toHaveLength(values.length);
  return byName;
}

it('tells entered values from defaults and from those of a clause', () => {
  expect(sources(design(), 'proposed')).toMatchObject({
    'walls.rsi': [4, 'entered'],
    'walls.adjacentTo': ['outdoors', 'defaulted'],
    'walls.absorptance': [0.4, '9.36.5.10.(7)'],
    'basement.floor.rsi': [2, 'entered'],
    'concrete.depthM': [2, 'entered'],
    'site.soil': ['normal', 'defaulted'],
    'hrv.heatRecovery': ['0 0.75; -25 0.65', 'entered'],
    'hrv.hoursPerDay': [8, '9.36.5.11.(5)'],
    'heating.circulationFan.efficientMotor': [false, 'defaulted'],
  });
});

it('cites a clause for what the reference house changes, adds or takes out', () => {
  expect(sources(design(), 'reference')).toMatchObject({
    'walls.areaM2': [100, 'entered'],
    'walls.rsi': [3.08, 'Table 9.36.2.6.-A'],
    'airtightness.ach50': [2.5, '9.36.5.14.(2)(d)'],
    'reference-window-N.facing': ['N', '9.36.5.14.(5)'],
    'reference-window-N.shgc': [0.26, '9.36.5.14.(2)(c)'],
    'hrv.heatRecovery': ['left-out', '9.36.5.15.(3)'],
    'furnace.efficiency': [0.95, 'Table 9.36.3.10.'],
  });
});

it('calls a part imported until it is edited', () => {
  const origin = { format: 'hot2000', version: '11.10', checksums: checksumsOf(design()) };
  expect(sources(design({ origin, windows: [glass(20)] }), 'proposed')).toMatchObject({
    'walls.rsi': [4, 'imported'],
    'airtightness.ach50': [1.5, 'imported'],
    'glass.uValue': [1.2, 'entered'],
  });
});
