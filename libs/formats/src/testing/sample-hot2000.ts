/**
 * A fictitious gas-heated bungalow in Kamloops, 10 m by 10 m on a full basement, in the form that HOT2000 11.12 saves.
 * It imports without a note.
 */
export const SAMPLE_HOT2000: string = `<?xml version="1.0" encoding="UTF-8" ?>
<HouseFile xml:lang="en" uiUnits="Metric">
  <Application><Name>HOT2000</Name><Version major="11" minor="12" build="44" /></Application>
  <ProgramInformation>
    <Weather depthOfFrost="1.2" heatingDegreeDay="9999" library="Wth2020.dir">
      <Region code="1"><English>BRITISH COLUMBIA</English></Region>
      <Location code="1"><English>KAMLOOPS</English></Location>
    </Weather>
    <File><Identification>Sample bungalow</Identification><EnteredBy>Fictitious Advisor</EnteredBy></File>
    <Client><Name><First>Fictitious</First><Last>Owner</Last></Name><Telephone>250-555-0100</Telephone></Client>
  </ProgramInformation>
  <House id="0">
    <Specifications buildingType="House" effectiveMassFraction="1">
      <HouseType code="1" /><Storeys code="1" /><FacingDirection code="1" /><ThermalMass code="1" />
      <WallColour code="10" value="0.4" /><RoofColour code="4" value="0.84" />
      <SoilCondition code="1" /><WaterLevel code="2" />
      <HeatedFloorArea aboveGrade="100" belowGrade="100" />
    </Specifications>
    <Temperatures id="20">
      <MainFloors daytimeHeatingSetPoint="21" nighttimeHeatingSetPoint="18" nighttimeSetbackDuration="8"
        coolingSetPoint="25"><AllowableRise code="2" /></MainFloors>
      <Basement heated="true" cooled="false" separateThermostat="true" heatingSetPoint="19" />
      <Crawlspace heated="false" heatingSetPoint="15" />
    </Temperatures>
    <BaseLoads basementFractionOfInternalGains="0.15" id="21">
      <Occupancy isOccupied="true">
        <Adults occupants="2" atHome="50" /><Children occupants="1" atHome="50" /><Infants occupants="0" atHome="0" />
      </Occupancy>
      <Summary electricalAppliances="6.3" lighting="2.6" otherElectric="9.7" exteriorUse="0.9" hotWaterLoad="190" />
      <WaterUsage temperature="55">
        <Shower totalDurationPerDay="14.5"><FlowRate code="2" value="9.5" /></Shower>
      </WaterUsage>
    </BaseLoads>
    <Generation id="22"><Label>Generation</Label><PhotovoltaicSystems /></Generation>
    <NaturalAirInfiltration id="23">
      <Specifications>
        <House volume="500"><AirTightnessTest code="x" /></House>
        <BlowerTest airChangeRate="1.8" isCalculated="true" leakageArea="336" guarded="false" />
        <BuildingSite highestCeiling="3.3"><Terrain code="7" /></BuildingSite>
        <LocalShielding><Walls code="3" /><Flue code="2" /></LocalShielding>
      </Specifications>
      <OtherFactors><LeakageFractions ceilings="0.3" walls="0.5" floors="0.2" /></OtherFactors>
    </NaturalAirInfiltration>
    <Ventilation id="24">
      <Rooms bedrooms="3" bathrooms="2" />
      <Requirements supply="0" exhaust="0"><Use code="4" /></Requirements>
      <WholeHouse><AirDistributionType code="2" /><OperationSchedule code="6" value="480" /></WholeHouse>
      <WholeHouseVentilatorList>
        <Hrv supplyFlowrate="30" exhaustFlowrate="30" isDefaultFanpower="false" fanPower1="36" fanPower2="44"
          efficiency1="75" efficiency2="65" temperatureCondition1="0" temperatureCondition2="-25">
          <VentilatorType code="1"><English>HRV</English></VentilatorType>
        </Hrv>
      </WholeHouseVentilatorList>
      <SupplementalVentilatorList>
        <Dryer supplyFlowrate="0" exhaustFlowrate="38" isDefaultFanpower="true" fanPower1="0">
          <OperationSchedule code="0" value="60" /><Exhaust code="1" />
        </Dryer>
      </SupplementalVentilatorList>
    </Ventilation>
    <HeatingCooling id="25">
      <Label>Heating and cooling</Label>
      <Type1>
        <FansAndPump hasEnergyEfficientMotor="true"><Mode code="1" /><Power isCalculated="true" high="150" /></FansAndPump>
        <Furnace>
          <Equipment isBiEnergy="false"><EnergySource code="2" /><EquipmentType code="5" /></Equipment>
          <Specifications efficiency="96" isSteadyState="false" pilotLight="0" flueDiameter="0">
            <OutputCapacity code="2" value="9.5" uiUnits="btu/hr" />
          </Specifications>
        </Furnace>
      </Type1>
      <Type2></Type2>
    </HeatingCooling>
    <Components>
      <Wall adjacentEnclosedSpace="false" id="1">
        <Label>Main floor</Label>
        <Construction><Type idref="Code 1" rValue="4" nominalInsulation="4.9" /></Construction>
        <Measurements height="2.5" perimeter="40" /><FacingDirection code="1" />
        <Components>
          <Window number="3" shgc="0.4" adjacentEnclosedSpace="false" id="2">
            <Label>Living room</Label>
            <Construction><Type rValue="0.8" /></Construction>
            <Measurements height="1500" width="2000" headerHeight="0.3" overhangWidth="0.6"><Tilt code="1" /></Measurements>
            <Shading curtain="1" shutterRValue="0" /><FacingDirection code="1" />
          </Window>
          <Window number="2" shgc="0.4" adjacentEnclosedSpace="false" id="3">
            <Label>Bedrooms</Label>
            <Construction><Type rValue="0.8" /></Construction>
            <Measurements height="1200" width="1250" headerHeight="0" overhangWidth="0" /><FacingDirection code="5" />
          </Window>
          <Door rValue="1" adjacentEnclosedSpace="false" id="4">
            <Label>Entrée</Label>
            <Construction><Type code="8" value="1" /></Construction>
            <Measurements height="2" width="0.9" />
            <Components>
              <Window number="1" shgc="0.3" id="5">
                <Label>Door glass</Label>
                <Construction><Type rValue="0.5" /></Construction>
                <Measurements height="600" width="500" /><FacingDirection code="3" />
              </Window>
            </Components>
          </Door>
        </Components>
      </Wall>
      <Ceiling id="6">
        <Label>Attic</Label>
        <Construction><Type code="2" /><CeilingType rValue="10" /></Construction>
        <Measurements area="100" length="20" heelHeight="0.3"><Slope code="6" value="0.5" /></Measurements>
      </Ceiling>
      <Basement isExposedSurface="true" exposedSurfacePerimeter="40" id="7">
        <Label>Basement</Label>
        <Configuration type="BCIB" subtype="4" overlap="0" />
        <Floor>
          <Construction isBelowFrostline="true" heatedFloor="false">
            <AddedToSlab rValue="2" /><FloorsAbove rValue="0.7" />
          </Construction>
          <Measurements isRectangular="true" width="10" length="10" />
        </Floor>
        <Wall hasPonyWall="false">
          <Construction>
            <InteriorAddedInsulation><Composite><Section rank="1" percentage="100" rsi="3" /></Composite></InteriorAddedInsulation>
          </Construction>
          <Measurements height="2.4" depth="1.8" ponyWallHeight="0" />
        </Wall>
        <Components>
          <FloorHeader adjacentEnclosedSpace="false" id="8">
            <Label>Rim joist</Label>
            <Construction><Type rValue="4.2" /></Construction>
            <Measurements height="0.25" perimeter="40" /><FacingDirection code="1" />
          </FloorHeader>
        </Components>
      </Basement>
      <HotWater id="9">
        <Label>Hot water</Label>
        <Primary hasDrainWaterHeatRecovery="false" insulatingBlanket="0" flueDiameter="0">
          <EnergySource code="2" /><TankType code="12" /><TankVolume code="7" value="0" />
          <EnergyFactor code="2" value="0.95" isUniform="false" /><TankLocation code="2" />
        </Primary>
      </HotWater>
    </Components>
  </House>
  <AllResults>
    <Results><Annual><HeatLoss total="1" /></Annual></Results>
  </AllResults>
</HouseFile>
`;

export type Edit = readonly [from: string | RegExp, to: string];

/** The sample with the first match of each edit replaced. An edit that matches nothing throws. */
export function sampleHot2000(...edits: Edit[]): string {
  return edits.reduce((text, [from, to]) => {
    if (!(typeof from === 'string' ? text.includes(from) : from.test(text))) throw new Error(`No match for ${from}`);
    return text.replace(from, to);
  }, SAMPLE_HOT2000);
}
