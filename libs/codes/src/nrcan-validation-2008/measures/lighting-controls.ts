import type { Daylight, LightingControls } from '@lintel/design';
import type { ModelledBlock, ModelledBuilding, ModelledSpace } from '../../building';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import { litLengthM } from '../../necb/lighting/daylit-areas';
import { glazingReader } from '../../necb/lighting/glazed-blocks';
import { CODED, sheet, withLoads, type Adjusted, type Refusal, type Row } from '../guide';
import { isResidential } from '../uses';
import { fixedLightingW, type LitSuites } from './lighting-power';
import { volumeM3 } from './outdoor-air';

const SECTION = '8.1.1';
/** Table 8-1. */
const SAVING = { none: 0, 'on-off': 0.1, stepped: 0.2, continuous: 0.3, occupancy: 0.3, both: 0.4 };
const LEAST_GLAZING = { ofWall: 0.2, ofFloor: 0.05 };
const DEPTH_OVER_HEAD = { plain: 1.5, shelved: 2.5 };
/** The guide gives no width to a daylit area, so these are those of NECB 2011, 4.2.2.5. and 4.2.2.9. */
const SPREAD = { besideWindowM: 0.6, ofCeilingHeight: 0.7 };

/** Lights under both controls are taken to be as many as can be, which saves the least. */
export function lightingSaving(sensed: number, daylit: number, photocontrol: keyof typeof SAVING): number {
  const both = photocontrol === 'none' ? 0 : Math.min(sensed, daylit);
  return both * SAVING.both + (sensed - both) * SAVING.occupancy + (daylit - both) * SAVING[photocontrol];
}

/** For the proposed building. `suites` are those whose own lighting is credited. */
export function withLightingControls(model: ModelledBuilding, suites: LitSuites): Adjusted {
  const glazingOf = glazingReader(model.blocks);
  const overstated = new Set(model.blocks.filter((block) => glazingOf(block).overstated));
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const building = withLoads(model, SECTION, (space, block) => {
    const { id, lighting, loads } = space;
    const home = isResidential(space, model);
    const controls: LightingControls = { ...(!home && model.lighting.controls), ...lighting.controls };
    const { occupantSensor = 'none', photocontrol = 'none', sensorShare, personal } = controls;
    const refuse = (reason: string): 0 => {
      refusals.push({ element: id, reason, section: SECTION, claimed: true });
      return 0;
    };
    if (personal) refusals.push({ element: id, reason: 'manual-dimming', section: '1.5' });
    if (block.existing || loads.lightingW === 0 || (occupantSensor === 'none' && photocontrol === 'none')) return;
    const fixedW = fixedLightingW(space);
    if (fixedW === undefined || (home && !suites.has(id))) return void refuse('lighting-not-designed');

    const ofPower = Math.min(1, fixedW / loads.lightingW);
    const switched = occupantSensor === 'partial-off' ? (sensorShare ?? refuse('partial-off')) : (sensorShare ?? 1);
    const sensed = occupantSensor === 'none' ? 0 : ofPower * switched;
    // The building's own photocontrol is claimed only where there is daylight.
    const claimed = photocontrol !== 'none' && (lighting.daylight ?? lighting.controls?.photocontrol) !== undefined;
    const lit = claimed ? daylitShare(space, block, overstated.has(block)) : 0;
    const daylit = typeof lit === 'string' ? refuse(lit) : ofPower * lit;
    const saving = lightingSaving(sensed, daylit, photocontrol);
    if (saving === 0) return;
    rows.push([id, loads.lightingW, sensed, daylit > 0 ? photocontrol : null, daylit, 100 * saving]);
    return { lightingFactor: 1 - saving };
  });
  const columns = ['space', ['power', 'W'], 'sensed', ['photocontrol', CODED], 'daylit', ['saving', '%']] as const;
  return { building, refusals, sheets: sheet('lighting-controls', SECTION, columns, rows) };
}

/** Of the floor, or why it earns nothing. */
function daylitShare(space: ModelledSpace, block: ModelledBlock, overstated: boolean): number | string {
  const { areaM2, lighting } = space;
  if (!lighting.daylight) return 'daylight-not-described';
  if (overstated) return 'daylight-overstated';
  const { windows, skylights, sidelitOverlapM2, toplitOverlapM2 } = lighting.daylight;
  if (windows.length + skylights.length === 0) return 0;
  const ceilingM = volumeM3(space, block) / areaM2;
  const walls = block.surfaces.filter((surface) => surface.beyond === 'outdoors' && surface.kind === 'wall');
  const glassM2 = sumOf(walls, ({ openings }) => sumOf(openings, (each) => (each.kind === 'window' ? each.areaM2 : 0)));
  const sidelit = glassM2 > 0 && exact(glassM2 / sumOf(walls, (wall) => wall.areaM2)) >= LEAST_GLAZING.ofWall;
  const skylightM2 = sumOf(skylights, ({ columns, rows, widthM, lengthM }) => columns * rows * widthM * lengthM);
  const toplit = exact(skylightM2 / areaM2) >= LEAST_GLAZING.ofFloor;
  if (!toplit && !(sidelit && windows.length > 0)) return 'glazing-too-small';
  const sideM2 = sidelit ? sumOf(windows, (row) => besideM2(row, ceilingM)) - sidelitOverlapM2 : 0;
  const topM2 = toplit ? sumOf(skylights, (grid) => belowM2(grid, ceilingM)) - toplitOverlapM2 : 0;
  return Math.min(1, (Math.max(0, sideM2) + Math.max(0, topM2)) / areaM2);
}

function besideM2(row: Daylight['windows'][number], ceilingM: number): number {
  const { count, widthM, gapM, clearLeftM, clearRightM, headHeightM, lightShelf, clearDepthM = Infinity } = row;
  const depthM = DEPTH_OVER_HEAD[lightShelf ? 'shelved' : 'plain'] * Math.min(headHeightM, ceilingM);
  return litLengthM(count, widthM, SPREAD.besideWindowM, gapM, clearLeftM, clearRightM) * Math.min(depthM, clearDepthM);
}

function belowM2(grid: Daylight['skylights'][number], ceilingM: number): number {
  const spreadM = SPREAD.ofCeilingHeight * ceilingM;
  return (
    litLengthM(grid.columns, grid.widthM, spreadM, grid.columnGapM, grid.clearLeftM, grid.clearRightM) *
    litLengthM(grid.rows, grid.lengthM, spreadM, grid.rowGapM, grid.clearFrontM, grid.clearBackM)
  );
}
