import { imported } from '../testing/imported-hot2000';
import type { Edit } from '../testing/sample-hot2000';

const heatPump = (name): Edit => [
  '<Type2>',
  `<Type2><${name}><Equipment crankcaseHeater="60"><Type code="3" /><Function code="2" /></Equipment>
    <Specifications><OutputCapacity code="1" value="7" />
      <HeatingEfficiency isCop="false" value="9" /><CoolingEfficiency isCop="false" value="18" /></Specifications>
    <Temperature><CutoffType code="2" value="-20" /><RatingType value="8.3" /></Temperature></${name}>`,
];

it('imports a heat pump that also cools', () => {
  expect(imported(heatPump('AirHeatPump'))).toMatchObject({
    heating: { heatPump: { source: 'air', ducted: false, capacityKw: 7, hspf: 9, cutoff: -20, crankcaseHeaterW: 60 } },
    cooling: { kind: 'ductless', capacityKw: 7, seer: 18, crankcaseHeaterW: 0 },
    notes: [],
  });
});

it('imports a water-source heat pump that only heats', () => {
  const { heating, cooling } = imported(
    heatPump('WaterHeatPump'),
    ['<Function code="2"', '<Function code="1"'],
    ['isCop="false" value="9"', 'isCop="true" value="3.5"'],
  );
  expect(heating.heatPump).toMatchObject({ source: 'water', ducted: true, cop: 3.5 });
  expect(cooling).toBeUndefined();
});

it('imports an air conditioner, without a calculated capacity', () => {
  const unit = `<Type2><AirConditioning><Equipment><CentralType code="2" /></Equipment><Specifications>
    <RatedCapacity code="2" value="5" /><Efficiency isCop="true" value="3" /></Specifications></AirConditioning>`;
  const { cooling } = imported(['<Type2>', unit]).design;
  expect(cooling).toEqual({
    id: 'cooling',
    label: 'AirConditioning',
    kind: 'single-package',
    cop: 3,
    servesBasement: false,
  });
});

it.each([
  ['h2k-source-temperatures heat-pump', '<Temperature>', '<SourceTemperature><Use code="1" /></SourceTemperature>'],
  ['h2k-cold-climate-rating heat-pump', '<Temperature>', '<ColdClimateHeatPump cop="1.9" />'],
  ['h2k-openable-windows cooling', '<Temperature>', '<CoolingParameters openableWindowArea="20" />'],
  [
    'h2k-cooling-fan cooling',
    '<Temperature>',
    '<CoolingParameters><FansAndPump><Mode code="2" /></FansAndPump></CoolingParameters>',
  ],
  ['h2k-cooling-season cooling', '<Type1>', '<CoolingSeason><Start code="5" /><End code="10" /></CoolingSeason>'],
])('notes %s', (note, before, added) => {
  expect(imported(heatPump('GroundHeatPump'), [before, added + before]).notes).toEqual([note]);
});
