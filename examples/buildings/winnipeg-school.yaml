# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious addition to a school: fan coils, and an outdoor air unit with heat recovery.
lintel: 1
kind: building
name: Winnipeg school, new wing

site: { location: 'Winnipeg, MB' }

building:
  type: school
  storeys: 1
  ventilationBasis: MNECB 1997, Performance Compliance, Table 4.3.2.A (from ASHRAE 62-1989)
  addition: with-existing

assemblies:
  - id: wall
    label: Block wall, insulated outside
    layers:
      - { material: gypsum-board }
      - { material: concrete-block }
      - { material: mineral-wool-board, thicknessMm: 180 }
      - { material: fibre-cement-siding }
    ratedBy: calculation
  - id: roof
    label: Flat roof on a concrete deck
    layers: [{ material: concrete, thicknessMm: 100 }, { material: polyiso, thicknessMm: 200 }]
    ratedBy: calculation
  - id: slab
    label: Insulated slab
    layers: [{ material: concrete, thicknessMm: 100 }, { material: xps, thicknessMm: 50 }]
    ratedBy: calculation
  - id: partition
    label: Partition
    layers: [{ material: gypsum-board }, { material: wall-air-space }, { material: gypsum-board }]
  - { id: old-wall, label: Brick wall of the old schoolhouse, uValue: 0.9 }

openingTypes:
  - id: window
    label: Window
    uValue: 1.8
    shgc: 0.4
    visibleTransmittance: 0.6
    ratedBy: standard
    airLeakageLpsPerM2: 0.2
  - { id: door, label: Insulated door, uValue: 1.8, shgc: 0, ratedBy: standard, airLeakageLpsPerM2: 0.5 }

blocks:
  - id: ground-front
    label: South classrooms
    storey: 1
    volumeM3: 999
    spaces:
      - id: ground-front-space
        type: classroom
        areaM2: 249.75
        outdoorAir: { lpsPerM2: 1 }
        lighting: { densityWPerM2: 9, roomAreaM2: 62 }
    surfaces:
      - id: ground-front-wall
        kind: wall
        assembly: wall
        areaM2: 240
        facing: 180
        openings:
          - id: ground-front-wall-windows
            type: window
            areaM2: 49.02
            outline: [[1.8, 0, 1.58], [60, 0, 1.58], [60, 0, 2.42], [1.8, 0, 2.42]]
          - id: entrance
            kind: door
            type: door
            areaM2: 3.78
            doorUse: main-entry
            vestibule: true
            outline: [[0, 0, 0], [1.8, 0, 0], [1.8, 0, 2.1], [0, 0, 2.1]]
        outline: [[0, 0, 0], [60, 0, 0], [60, 0, 4], [0, 0, 4]]
      - id: ground-front-to-right
        kind: wall
        beyond: block
        block: ground-right
        assembly: partition
        areaM2: 25.46
      - id: ground-front-to-left
        kind: wall
        beyond: block
        block: ground-left
        assembly: partition
        areaM2: 25.46
      - { id: ground-front-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 204 }
      - id: ground-front-floor
        kind: floor
        areaM2: 249.75
        beyond: ground
        assembly: slab
        outline: [[4.5, 4.5, 0], [55.5, 4.5, 0], [60, 0, 0], [0, 0, 0]]
      - id: ground-front-roof
        kind: roof
        assembly: roof
        areaM2: 249.75
        outline: [[0, 0, 4], [60, 0, 4], [55.5, 4.5, 4], [4.5, 4.5, 4]]
    hvac: { system: room-units, units: 4, ventilation: outdoor-air }
  - id: ground-right
    label: Staff offices
    storey: 1
    volumeM3: 351
    spaces:
      - id: ground-right-space
        type: office-enclosed
        areaM2: 87.75
        outdoorAir: { lpsPerM2: 1 }
        lighting: { densityWPerM2: 9, roomAreaM2: 18 }
    surfaces:
      - id: ground-right-wall
        kind: wall
        assembly: wall
        areaM2: 96
        facing: 90
        openings:
          - id: ground-right-wall-windows
            type: window
            areaM2: 21.12
            outline: [[60, 0, 1.56], [60, 24, 1.56], [60, 24, 2.44], [60, 0, 2.44]]
        outline: [[60, 0, 0], [60, 24, 0], [60, 24, 4], [60, 0, 4]]
      - id: ground-right-to-back
        kind: wall
        beyond: block
        block: ground-back
        assembly: partition
        areaM2: 25.46
      - { id: ground-right-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 60 }
      - id: ground-right-floor
        kind: floor
        areaM2: 87.75
        beyond: ground
        assembly: slab
        outline: [[55.5, 4.5, 0], [55.5, 19.5, 0], [60, 24, 0], [60, 0, 0]]
      - id: ground-right-roof
        kind: roof
        assembly: roof
        areaM2: 87.75
        outline: [[60, 0, 4], [60, 24, 4], [55.5, 19.5, 4], [55.5, 4.5, 4]]
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: ground-back
    label: North classrooms
    storey: 1
    volumeM3: 999
    spaces:
      - id: ground-back-space
        type: classroom
        areaM2: 249.75
        outdoorAir: { lpsPerM2: 1 }
        lighting: { densityWPerM2: 9, roomAreaM2: 62 }
    surfaces:
      - id: ground-back-wall
        kind: wall
        assembly: wall
        areaM2: 240
        facing: 0
        openings:
          - id: ground-back-wall-windows
            type: window
            areaM2: 52.8
            outline: [[60, 24, 1.56], [0, 24, 1.56], [0, 24, 2.44], [60, 24, 2.44]]
        outline: [[60, 24, 0], [0, 24, 0], [0, 24, 4], [60, 24, 4]]
      - { id: ground-back-to-left, kind: wall, beyond: block, block: ground-left, assembly: partition, areaM2: 25.46 }
      - { id: ground-back-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 204 }
      - id: ground-back-floor
        kind: floor
        areaM2: 249.75
        beyond: ground
        assembly: slab
        outline: [[55.5, 19.5, 0], [4.5, 19.5, 0], [0, 24, 0], [60, 24, 0]]
      - id: ground-back-roof
        kind: roof
        assembly: roof
        areaM2: 249.75
        outline: [[60, 24, 4], [0, 24, 4], [4.5, 19.5, 4], [55.5, 19.5, 4]]
    hvac: { system: room-units, units: 4, ventilation: outdoor-air }
  - id: ground-left
    label: Old schoolhouse
    existing: true
    storey: 1
    volumeM3: 351
    spaces:
      - id: ground-left-space
        type: classroom
        areaM2: 87.75
        outdoorAir: { lpsPerM2: 1 }
        lighting: { densityWPerM2: 14, roomAreaM2: 62 }
    surfaces:
      - id: ground-left-wall
        kind: wall
        assembly: old-wall
        areaM2: 96
        facing: 270
        openings:
          - id: ground-left-wall-windows
            type: window
            areaM2: 21.12
            outline: [[0, 24, 1.56], [0, 0, 1.56], [0, 0, 2.44], [0, 24, 2.44]]
        outline: [[0, 24, 0], [0, 0, 0], [0, 0, 4], [0, 24, 4]]
      - { id: ground-left-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 60 }
      - id: ground-left-floor
        kind: floor
        areaM2: 87.75
        beyond: ground
        assembly: slab
        outline: [[4.5, 19.5, 0], [4.5, 4.5, 0], [0, 0, 0], [0, 24, 0]]
      - id: ground-left-roof
        kind: roof
        assembly: roof
        areaM2: 87.75
        outline: [[0, 24, 4], [0, 0, 4], [4.5, 4.5, 4], [4.5, 19.5, 4]]
    hvac: { ventilation: outdoor-air, baseboards: { source: hot-water, plant: heating-plant } }
  - id: ground-core
    label: Library
    storey: 1
    volumeM3: 3060
    spaces:
      - id: ground-core-space
        type: library-reading
        areaM2: 765
        outdoorAir: { lpsPerM2: 1 }
        lighting: { densityWPerM2: 8 }
    surfaces:
      - id: ground-core-floor
        kind: floor
        areaM2: 765
        beyond: ground
        assembly: slab
        outline: [[4.5, 19.5, 0], [55.5, 19.5, 0], [55.5, 4.5, 0], [4.5, 4.5, 0]]
      - id: ground-core-roof
        kind: roof
        assembly: roof
        areaM2: 765
        outline: [[4.5, 4.5, 4], [55.5, 4.5, 4], [55.5, 19.5, 4], [4.5, 19.5, 4]]
    hvac: { system: room-units, units: 4, ventilation: outdoor-air }

airSystems:
  - id: room-units
    supplyFan: { pressurePa: 150, efficiency: 0.35 }
    fanOperation: cycling
    label: Fan coils
    type: fan-coil
    heating: { source: hot-water, plant: heating-plant }
    cooling: { source: chilled-water, plant: cooling-plant }
    sequenceOfOperation: Drawing M-501
  - id: outdoor-air
    label: Outdoor air unit
    type: dedicated-outdoor-air
    supplyFan: { pressurePa: 500, efficiency: 0.5 }
    heating: { source: hot-water, plant: heating-plant }
    cooling: { source: chilled-water, plant: cooling-plant }
    heatRecovery: { sensibleEffectiveness: 0.65 }
    sequenceOfOperation: Drawing M-501

heatingPlants:
  - id: heating-plant
    label: Boiler plant
    boilers: [{ id: boiler, efficiency: 0.94, firing: condensing }]
    pumps: [{ id: heating-pump, headKpa: 150, control: variable-speed }]
    fullyModulating: true
    reset: { supplyC: 60 }
    leastFlowShare: 0.3
    temperatureControl: outdoor-reset

coolingPlants:
  - id: cooling-plant
    label: Air-cooled chiller
    chillers: [{ id: chiller, type: scroll, condenser: air, cop: 3.2 }]
    pumps: [{ id: cooling-pump, headKpa: 180, control: variable-speed }]
    leastFlowShare: 0.3
    temperatureControl: outdoor-reset

serviceWater:
  - id: hot-water
    label: Service water
    heaters: [{ id: water-heater, source: fuel, inputKw: 21, storageL: 280, energyFactor: 0.67 }]
    description: One tank, with heat traps, that serves the washrooms
    pipes: [{ id: hot-water-pipes, diameterMm: 25, insulationMm: 38, conductivityWPerMK: 0.036 }]
    fixtures: [{ id: lavatories, kind: lavatory, count: 6, flowLpm: 5.7 }]
    declarations:
      plumbingCode: true
      efficiencyActs: true
      tankProtection: true
      temperatureControls: true
      shutOff: true
      solar: not-applicable
      heatTracing: not-applicable
      boosters: not-applicable
      automaticShutOff: not-applicable

envelope:
  airBarrier: Self-adhered membrane on the block, joined to the roof membrane and the slab
  declarations:
    thermalRatings: true
    thermalBridges: true
    insulationProtection: true
    insulationContinuity: true
    slabEdges: true
    airBarrier: true
    loadingDocks: not-applicable
    fireplaceDoors: not-applicable

lighting:
  hours: { from: 8, to: 18 }
  controls:
    shutOff: time-switch
    overrideHours: 2
    controlledAreaM2: 200
    occupantSensor: manual-on
    sensorDelayMinutes: 20
    photocontrol: stepped
  exterior:
    zone: 2
    backupHours: 24
    uses: [{ id: entrance-lights, use: main-entry, lengthM: 1.8, powerW: 90, control: photosensor, duskToDawn: true }]
  declarations:
    exitSigns: true
    controlLocations: true
    taskLighting: true
    separateControls: true
    ballasts: not-applicable
    photocontrols: true

hvac:
  ducts:
    - id: supply-ducts
      role: supply
      location: conditioned
      pressureClass: 2
      sealClass: A
      temperatureDifferenceK: 12
      rsi: 0.7
  pipes:
    - { id: heating-pipes, fluidC: 82, diameterMm: 50, insulationMm: 38, conductivityWPerMK: 0.038 }
    - { id: chilled-pipes, fluidC: 7, diameterMm: 50, insulationMm: 38, conductivityWPerMK: 0.035 }
  dampers:
    - { id: intakes, role: intake, areaM2: 1, kind: motorized, leakageLpsPerM2: 12 }
    - { id: outlets, role: outlet, areaM2: 1, kind: motorized, leakageLpsPerM2: 12 }
  declarations:
    loadCalculations: true
    ductDesign: true
    ductInsulationWork: true
    damperPlacement: true
    outdoorEquipment: true
    thermostats: true
    vestibules: true
    supplyAirControls: true
    offHoursControls: true
    equipmentStandards: true
    efficiencyActs: true
    snowMelting: not-applicable
    humidityControls: not-applicable
    fieldAssembled: not-applicable
    waterHeatersForSpace: not-applicable
    pipingDesign: true
    pipeInsulationWork: true
    airflowAreaControls: true
    seasonalPumps: true

electrical:
  capacityKva: 225
  feederDropPercent: 1.5
  branchDropPercent: 2.5
  documents: Drawings E-101 to E-104
  declarations: { transformers: true, motors: true, tenantMetering: not-applicable }

# Made-up prices. They give the energy cost, and have no bearing on the verdict.
tariffs:
  - fuel: electricity
    label: Fictitious general service rate
    billedIn: kWh
    monthlyCharge: 35
    energyRates:
      - { onDays: weekdays, fromHour: 7, toHour: 19, price: 0.11 }
      - { onDays: weekdays, fromHour: 19, toHour: 7, price: 0.06 }
      - { onDays: weekends, price: 0.06 }
    demandRates:
      - { firstBlocks: [{ blockWidth: 10, price: 0 }], price: 11 }
  - fuel: natural-gas
    label: Fictitious commercial rate
    billedIn: m3
    heatingValueMj: 38
    monthlyCharge: 80
    energyRates:
      - { fromMonth: 11, toMonth: 3, firstBlocks: [{ blockWidth: 1000, price: 0.38 }], price: 0.32 }
      - { fromMonth: 4, toMonth: 10, price: 0.28 }
