import { ln, pow } from '@lintel/climate';
import { Curve } from '../curve';
import type { Glazing, Pane } from '../model';

const STEPS = 50;
const REFRACTIVE_INDEX = 1.526;
/** What one straight pass through 3 mm of clear glass lets by. */
const CLEAR_PASS = 0.908;
const CLEAR: Pane = { transmittance: 0.837, outerReflectance: 0.075, innerReflectance: 0.075, resistanceM2KW: 0.003 };
/** The inward share of what each pane of clear double glazing absorbs, under summer rating conditions. */
const CLEAR_INWARD = [0.14, 0.6] as const;

/** A share of the incident sun, by the cosine of the angle of incidence and for diffuse light. */
export interface Response {
  readonly beam: Curve;
  readonly diffuse: number;
}

export interface Optics {
  /** Multiplies `transmitted`. */
  readonly scale: number;
  readonly transmitted: Response;
  /** Absorbed in the panes, and shared between the two faces by where each pane lies. A rating includes it. */
  readonly absorbed?: { readonly outside: Response; readonly inside: Response };
  /** For diffuse light from the room: the shares that leave by the window and that stay in it. */
  readonly fromRoom: { readonly lost: number; readonly absorbed: number };
}

/** From face to face. A rated U-value loses the air films of the rating, as in Arasteh, Kohler and Griffith (2009). */
export function glazingResistance(glazing: Glazing): number {
  if (glazing.kind === 'panes') return sum(glazing.gapsM2KW) + sum(glazing.panes.map((pane) => pane.resistanceM2KW));
  const { uValue } = glazing;
  const insideFilm = 1 / (uValue < 5.85 ? 0.359073 * ln(uValue) + 6.949915 : 1.788041 * uValue - 2.886625);
  const outsideFilm = 1 / (0.025342 * uValue + 29.163853);
  return Math.max(0.002, 1 / uValue - insideFilm - outsideFilm);
}

let ratedResponse: Response | undefined;

export function opticsOf(glazing: Glazing): Optics {
  if (glazing.kind === 'rated') {
    // A rating gives one angle only, so the gain falls off with angle as that of clear double glazing does.
    ratedResponse ??= responseOf((cosine) => clearDoubleGain(cosine) / clearDoubleGain(1));
    const lost = glazing.shgc * ratedResponse.diffuse;
    return { scale: glazing.shgc, transmitted: ratedResponse, fromRoom: { lost, absorbed: 0 } };
  }
  const { panes, gapsM2KW } = glazing;
  const resistance = glazingResistance(glazing);
  const inward = panes.map(
    (pane, i) =>
      (sum(gapsM2KW.slice(0, i)) + sum(panes.slice(0, i).map((p) => p.resistanceM2KW)) + pane.resistanceM2KW / 2) /
      resistance,
  );
  const reversed = panes
    .map((pane) => ({ ...pane, outerReflectance: pane.innerReflectance, innerReflectance: pane.outerReflectance }))
    .reverse();
  const transmitted = responseOf((cosine) => stack(panes, cosine).transmitted);
  const absorbed = (share: (i: number) => number): Response =>
    responseOf((cosine) => sum(stack(panes, cosine).absorbed.map((part, i) => part * share(i))));
  const fromRoom = (share: (i: number) => number): number =>
    responseOf((cosine) =>
      sum(
        stack(reversed, cosine)
          .absorbed.reverse()
          .map((part, i) => part * share(i)),
      ),
    ).diffuse;
  return {
    scale: 1,
    transmitted,
    absorbed: { outside: absorbed((i) => 1 - inward[i]!), inside: absorbed((i) => inward[i]!) },
    fromRoom: { lost: transmitted.diffuse + fromRoom((i) => 1 - inward[i]!), absorbed: fromRoom((i) => inward[i]!) },
  };
}

function clearDoubleGain(cosine: number): number {
  const { transmitted, absorbed } = stack([CLEAR, CLEAR], cosine);
  return transmitted + CLEAR_INWARD[0] * absorbed[0]! + CLEAR_INWARD[1] * absorbed[1]!;
}

function responseOf(shareAt: (cosine: number) => number): Response {
  const beam = new Curve(0, 1, STEPS, (cosine) => (cosine === 0 ? 0 : shareAt(cosine)));
  let diffuse = 0;
  for (let i = 0.5; i < STEPS; i++) diffuse += (2 * (i / STEPS) * beam.at(i / STEPS)) / STEPS;
  return { beam, diffuse };
}

/** Light back and forth between the panes. Each pane varies with angle in step with clear glass. */
function stack(panes: readonly Pane[], cosine: number): { transmitted: number; absorbed: number[] } {
  const [normal, oblique] = [clearGlass(1), clearGlass(cosine)];
  const towardsMirror = (oblique.reflected - normal.reflected) / (1 - normal.reflected);
  const layers = panes.map(({ transmittance, outerReflectance, innerReflectance }) => ({
    through: (transmittance * oblique.transmitted) / normal.transmitted,
    front: outerReflectance + (1 - outerReflectance) * towardsMirror,
    back: innerReflectance + (1 - innerReflectance) * towardsMirror,
  }));
  // The reflectance of all that lies behind each pane.
  const behind = layers.map(() => 0);
  for (let i = layers.length - 1; i > 0; i--) {
    const { through, front, back } = layers[i]!;
    behind[i - 1] = front + (through * through * behind[i]!) / (1 - back * behind[i]!);
  }
  let arriving = 1;
  const absorbed = layers.map(({ through, front, back }, i) => {
    const leaving = (arriving * through) / (1 - back * behind[i]!);
    const share = arriving * (1 - through - front) + leaving * behind[i]! * (1 - through - back);
    arriving = leaving;
    return share;
  });
  return { transmitted: arriving, absorbed };
}

/** Fresnel's equations for each polarisation, with absorption along the refracted path. */
function clearGlass(cosine: number): { transmitted: number; reflected: number } {
  const n = REFRACTIVE_INDEX;
  const refracted = Math.sqrt(1 - (1 - cosine * cosine) / (n * n));
  const pass = pow(CLEAR_PASS, 1 / refracted);
  let [transmitted, reflected] = [0, 0];
  for (const amplitude of [
    (cosine - n * refracted) / (cosine + n * refracted),
    (n * cosine - refracted) / (n * cosine + refracted),
  ]) {
    const r = amplitude * amplitude;
    const through = ((1 - r) * (1 - r) * pass) / (1 - r * r * pass * pass);
    transmitted += through / 2;
    reflected += (r * (1 + through * pass)) / 2;
  }
  return { transmitted, reflected };
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}
