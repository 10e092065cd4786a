# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious all-electric shop with rooftop heat pumps. A thick roof makes up for thin walls.
lintel: 1
kind: building
name: Halifax shop

site: { location: 'Halifax, NS' }

building:
  type: retail
  storeys: 1
  ventilationBasis: MNECB 1997, Performance Compliance, Table 4.3.2.A (from ASHRAE 62-1989)

assemblies:
  - id: wall
    label: Block wall, insulated outside
    layers:
      - { material: gypsum-board }
      - { material: concrete-block }
      - { material: mineral-wool-board, thicknessMm: 100 }
      - { material: fibre-cement-siding }
    ratedBy: calculation
  - id: roof
    label: Flat roof on a concrete deck
    layers: [{ material: concrete, thicknessMm: 100 }, { material: polyiso, thicknessMm: 260 }]
    ratedBy: calculation
  - id: slab
    label: Insulated slab
    layers: [{ material: concrete, thicknessMm: 100 }, { material: xps, thicknessMm: 50 }]
    ratedBy: calculation
  - id: partition
    label: Partition
    layers: [{ material: gypsum-board }, { material: wall-air-space }, { material: gypsum-board }]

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
    label: Sales floor
    storey: 1
    volumeM3: 1552.5
    spaces:
      - id: ground-front-space
        type: retail-sales
        areaM2: 345
        outdoorAir: { lpsPerM2: 1 }
        lighting:
          luminaires:
            - { id: troffers, count: 80, inputW: 40 }
            - { id: spotlights, count: 30, inputW: 20 }
            - { id: window-lights, count: 12, inputW: 25, excluded: display-window }
          daylight:
            illuminanceLx: 500
            windows:
              - { id: shopfront, widthM: 58, heightM: 1.1, headHeightM: 2.8, visibleTransmittance: 0.6, facing: S }
    surfaces:
      - id: ground-front-wall
        kind: wall
        assembly: wall
        areaM2: 270
        facing: 180
        openings:
          - id: ground-front-wall-windows
            type: window
            areaM2: 63.72
            outline: [[1.8, 0, 1.7], [60, 0, 1.7], [60, 0, 2.8], [1.8, 0, 2.8]]
          - id: entrance
            kind: door
            type: door
            areaM2: 3.78
            doorUse: main-entry
            vestibule: true
            outline: [[0, 0, 0], [1.8, 0, 0], [1.8, 0, 2.1], [0, 0, 2.1]]
        outline: [[0, 0, 0], [60, 0, 0], [60, 0, 4.5], [0, 0, 4.5]]
      - id: ground-front-right-wall
        kind: wall
        assembly: wall
        areaM2: 25.88
        facing: 90
        openings:
          - id: ground-front-right-wall-windows
            type: window
            areaM2: 6.47
            outline: [[60, 0, 1.69], [60, 5.75, 1.69], [60, 5.75, 2.81], [60, 0, 2.81]]
        outline: [[60, 0, 0], [60, 5.75, 0], [60, 5.75, 4.5], [60, 0, 4.5]]
      - id: ground-front-left-wall
        kind: wall
        assembly: wall
        areaM2: 25.88
        facing: 270
        openings:
          - id: ground-front-left-wall-windows
            type: window
            areaM2: 6.47
            outline: [[0, 5.75, 1.69], [0, 0, 1.69], [0, 0, 2.81], [0, 5.75, 2.81]]
        outline: [[0, 5.75, 0], [0, 0, 0], [0, 0, 4.5], [0, 5.75, 4.5]]
      - { id: ground-front-to-back, kind: wall, beyond: block, block: ground-back, assembly: partition, areaM2: 270 }
      - id: ground-front-floor
        kind: floor
        areaM2: 345
        beyond: ground
        assembly: slab
        outline: [[0, 5.75, 0], [60, 5.75, 0], [60, 0, 0], [0, 0, 0]]
      - id: ground-front-roof
        kind: roof
        assembly: roof
        areaM2: 345
        outline: [[0, 0, 4.5], [60, 0, 4.5], [60, 5.75, 4.5], [0, 5.75, 4.5]]
    hvac: { system: rooftop-units }
  - id: ground-back
    label: Stockroom
    storey: 1
    volumeM3: 1552.5
    spaces:
      - id: ground-back-space
        type: storage
        areaM2: 345
        outdoorAir: { lpsPerM2: 1 }
        lighting:
          densityWPerM2: 5
          controls: { occupantSensor: manual-on, sensorDelayMinutes: 20 }
          roomAreaM2: 115
    surfaces:
      - id: ground-back-right-wall
        kind: wall
        assembly: wall
        areaM2: 25.88
        facing: 90
        outline: [[60, 5.75, 0], [60, 11.5, 0], [60, 11.5, 4.5], [60, 5.75, 4.5]]
      - id: ground-back-wall
        kind: wall
        assembly: wall
        areaM2: 270
        facing: 0
        outline: [[60, 11.5, 0], [0, 11.5, 0], [0, 11.5, 4.5], [60, 11.5, 4.5]]
      - id: ground-back-left-wall
        kind: wall
        assembly: wall
        areaM2: 25.88
        facing: 270
        outline: [[0, 11.5, 0], [0, 5.75, 0], [0, 5.75, 4.5], [0, 11.5, 4.5]]
      - id: ground-back-floor
        kind: floor
        areaM2: 345
        beyond: ground
        assembly: slab
        outline: [[0, 11.5, 0], [60, 11.5, 0], [60, 5.75, 0], [0, 5.75, 0]]
      - id: ground-back-roof
        kind: roof
        assembly: roof
        areaM2: 345
        outline: [[0, 5.75, 4.5], [60, 5.75, 4.5], [60, 11.5, 4.5], [0, 11.5, 4.5]]
    hvac: { system: rooftop-units }

airSystems:
  - id: rooftop-units
    label: Rooftop heat pumps
    type: rooftop
    unitPerBlock: true
    supplyFan: { pressurePa: 500, efficiency: 0.5 }
    heatPump: { cop: 3.4, coldCop: 2.3 }
    heating: { source: electric }
    cooling: { source: direct-expansion, eer: 12.5, seer: 16, icop: 4, stages: 2 }
    economizer: {}
    sequenceOfOperation: Drawing M-501
    heatRecovery: { sensibleEffectiveness: 0.65 }

serviceWater:
  - id: hot-water
    label: Service water
    heaters: [{ id: water-heater, storageL: 300, source: electric, standbyLossW: 60, inlet: bottom, inputKw: 4.5 }]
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
  hours: { from: 9, to: 21 }
  controls: { shutOff: time-switch, overrideHours: 2, controlledAreaM2: 200 }
  exterior:
    zone: 3
    backupHours: 24
    uses:
      - { id: entrance-lights, use: main-entry, lengthM: 1.8, powerW: 120, control: photosensor, duskToDawn: true }
      - { id: parking-lights, use: parking, areaM2: 1200, powerW: 900, control: astronomical-clock }
  declarations:
    exitSigns: true
    controlLocations: true
    taskLighting: true
    separateControls: true
    ballasts: not-applicable

hvac:
  ducts:
    - id: supply-ducts
      role: supply
      location: conditioned
      pressureClass: 2
      sealClass: A
      temperatureDifferenceK: 12
      rsi: 0.7
  pipes: []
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
    airEconomizers: true
    heatPumpControls: true

electrical:
  capacityKva: 225
  feederDropPercent: 1.5
  branchDropPercent: 2.5
  documents: Drawings E-101 to E-104
  declarations: { transformers: true, motors: true, tenantMetering: not-applicable }
