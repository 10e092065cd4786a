/** Adds to a starting model the declarations that NECB 2011's performance path asks for. */
export function declared(design: any) {
  const declarations = { efficiencyActs: true };
  return {
    ...design,
    envelope: { declarations: { insulationProtection: true } },
    hvac: { declarations },
    serviceWater: design.serviceWater.map((system: object) => ({ ...system, declarations })),
  };
}
