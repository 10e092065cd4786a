# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious warehouse with skylights, unit heaters and make-up air, and a rooftop unit over its office.
lintel: 1
kind: building
name: Calgary warehouse

site: { location: 'Calgary, AB' }

building:
  type: warehouse
  storeys: 1
  ventilationBasis: MNECB 1997, Performance Compliance, Table 4.3.2.A (from ASHRAE 62-1989)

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
    layers: [{ material: concrete, thicknessMm: 100 }, { material: polyiso, thicknessMm: 180 }]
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
  - id: skylight
    label: Domed skylight
    uValue: 2.2
    shgc: 0.5
    visibleTransmittance: 0.6
    ratedBy: standard
    airLeakageLpsPerM2: 0.2
  - id: overhead-door
    label: Sectional door
    uValue: 1.2
    shgc: 0
    product: overhead-door
    ratedBy: test
    airLeakageLpsPerM2: 2

blocks:
  - id: ground-office
    label: Office
    storey: 1
    volumeM3: 1260
    spaces:
      - id: ground-office-space
        type: office-enclosed
        areaM2: 180
        outdoorAir: { lpsPerM2: 0.4 }
        lighting: { densityWPerM2: 9, roomAreaM2: 18, controls: { photocontrol: none } }
    surfaces:
      - id: ground-office-front-wall
        kind: wall
        assembly: wall
        areaM2: 105
        facing: 180
        openings:
          - id: ground-office-front-wall-windows
            type: window
            areaM2: 4.62
            outline: [[1.8, 0, 3.33], [15, 0, 3.33], [15, 0, 3.68], [1.8, 0, 3.68]]
          - id: entrance
            kind: door
            type: door
            areaM2: 3.78
            doorUse: main-entry
            vestibule: true
            outline: [[0, 0, 0], [1.8, 0, 0], [1.8, 0, 2.1], [0, 0, 2.1]]
        outline: [[0, 0, 0], [15, 0, 0], [15, 0, 7], [0, 0, 7]]
      - id: ground-office-left-wall
        kind: wall
        assembly: wall
        areaM2: 84
        facing: 270
        openings:
          - id: ground-office-left-wall-windows
            type: window
            areaM2: 6.72
            outline: [[0, 12, 3.22], [0, 0, 3.22], [0, 0, 3.78], [0, 12, 3.78]]
        outline: [[0, 12, 0], [0, 0, 0], [0, 0, 7], [0, 12, 7]]
      - id: ground-office-to-storage
        kind: wall
        beyond: block
        block: ground-storage
        assembly: partition
        areaM2: 189
      - id: ground-office-floor
        kind: floor
        areaM2: 180
        beyond: ground
        assembly: slab
        outline: [[0, 12, 0], [15, 12, 0], [15, 0, 0], [0, 0, 0]]
      - id: ground-office-roof
        kind: roof
        assembly: roof
        areaM2: 180
        outline: [[0, 0, 7], [15, 0, 7], [15, 12, 7], [0, 12, 7]]
    hvac: { system: rooftop-units }
  - id: ground-storage
    label: Storage
    storey: 1
    volumeM3: 15540
    spaces:
      - id: ground-storage-space
        type: warehouse-bulky
        areaM2: 2220
        outdoorAir: { lpsPerM2: 0.25 }
        lighting:
          luminaires: [{ id: high-bays, count: 60, inputW: 150 }]
          controls: { photocontrol: continuous }
          daylight:
            illuminanceLx: 200
            roomWidthM: 40
            skylights:
              - id: skylight-grid
                columns: 6
                rows: 4
                widthM: 1.2
                lengthM: 1.2
                visibleTransmittance: 0.6
                wellDepthM: 0.4
    surfaces:
      - id: ground-storage-front-wall
        kind: wall
        assembly: wall
        areaM2: 315
        facing: 180
        openings:
          - id: ground-storage-front-wall-windows
            type: window
            areaM2: 25.2
            outline: [[15, 0, 3.22], [60, 0, 3.22], [60, 0, 3.78], [15, 0, 3.78]]
        outline: [[15, 0, 0], [60, 0, 0], [60, 0, 7], [15, 0, 7]]
      - id: ground-storage-right-wall
        kind: wall
        assembly: wall
        areaM2: 280
        facing: 90
        openings:
          - id: ground-storage-right-wall-windows
            type: window
            areaM2: 22.4
            outline: [[60, 0, 3.22], [60, 40, 3.22], [60, 40, 3.78], [60, 0, 3.78]]
        outline: [[60, 0, 0], [60, 40, 0], [60, 40, 7], [60, 0, 7]]
      - id: ground-storage-back-wall
        kind: wall
        assembly: wall
        areaM2: 420
        facing: 0
        openings: [{ id: dock-doors, kind: door, type: overhead-door, areaM2: 27, doorUse: vehicles }]
        outline: [[60, 40, 0], [0, 40, 0], [0, 40, 7], [60, 40, 7]]
      - id: ground-storage-left-wall
        kind: wall
        assembly: wall
        areaM2: 196
        facing: 270
        openings:
          - id: ground-storage-left-wall-windows
            type: window
            areaM2: 15.68
            outline: [[0, 40, 3.22], [0, 12, 3.22], [0, 12, 3.78], [0, 40, 3.78]]
        outline: [[0, 40, 0], [0, 12, 0], [0, 12, 7], [0, 40, 7]]
      - id: ground-storage-floor
        kind: floor
        areaM2: 2220
        beyond: ground
        assembly: slab
        outline: [[15, 12, 0], [0, 12, 0], [0, 40, 0], [60, 40, 0], [60, 0, 0], [15, 0, 0]]
      - id: ground-storage-roof
        kind: roof
        assembly: roof
        areaM2: 2220
        openings: [{ id: skylights, type: skylight, areaM2: 34.56 }]
        outline: [[15, 0, 7], [60, 0, 7], [60, 40, 7], [0, 40, 7], [0, 12, 7], [15, 12, 7]]
    hvac: { system: unit-heaters, units: 4, ventilation: make-up-air }

airSystems:
  - id: rooftop-units
    label: Rooftop units
    type: rooftop
    unitPerBlock: true
    supplyFan: { pressurePa: 500, efficiency: 0.5 }
    heating: { source: furnace, fuel: natural-gas, efficiency: 0.82 }
    cooling: { source: direct-expansion, eer: 12.5, seer: 16, icop: 4, stages: 2 }
    economizer: {}
    sequenceOfOperation: Drawing M-501
  - id: unit-heaters
    label: Gas unit heaters
    type: unit-heater
    supplyFan: { pressurePa: 80, efficiency: 0.35 }
    fanOperation: cycling
    heating: { source: furnace, efficiency: 0.83 }
    sequenceOfOperation: Drawing M-501
  - id: make-up-air
    label: Make-up air unit
    type: dedicated-outdoor-air
    supplyFan: { pressurePa: 400, efficiency: 0.5 }
    heating: { source: furnace, afue: 0.95, firing: condensing }
    heatRecovery: { sensibleEffectiveness: 0.6 }
    sequenceOfOperation: Drawing M-502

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
  airtightness: { lpsPerM2At75Pa: 0.75, basis: design }
  declarations:
    thermalRatings: true
    thermalBridges: true
    insulationProtection: true
    insulationContinuity: true
    slabEdges: true
    airBarrier: true
    loadingDocks: true
    fireplaceDoors: not-applicable

lighting:
  hours: { from: 8, to: 18 }
  controls:
    shutOff: time-switch
    overrideHours: 2
    controlledAreaM2: 200
    occupantSensor: manual-on
    sensorDelayMinutes: 20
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

electrical:
  capacityKva: 225
  feederDropPercent: 1.5
  branchDropPercent: 2.5
  documents: Drawings E-101 to E-104
  declarations: { transformers: true, motors: true, tenantMetering: not-applicable }
