# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious college that earns several credits under nrcan-validation-2008.
lintel: 1
kind: building
name: Saskatoon college, teaching pavilion

site: { location: 'Saskatoon, SK', address: 1 Example Crescent (fictitious) }
mnecb: { owner: Example College (fictitious), designer: Example Engineering (fictitious) }

building:
  type: school
  storeys: 1
  ventilationBasis: ASHRAE 62-1999
  permitDate: '2009-04-15'
  footprintM2: 1130
  mandatoryProvisionsMet: true

assemblies:
  - id: wall
    label: Block wall, insulated outside
    layers:
      - { material: gypsum-board }
      - { material: concrete-block }
      - { material: mineral-wool-board, thicknessMm: 125 }
      - { material: fibre-cement-siding }
  - id: roof
    label: Flat roof on a concrete deck
    layers: [{ material: concrete, thicknessMm: 100 }, { material: polyiso, thicknessMm: 150 }]
  - id: slab
    label: Insulated slab
    layers: [{ material: concrete, thicknessMm: 100 }, { material: xps, thicknessMm: 50 }]
  - id: partition
    label: Partition
    layers: [{ material: gypsum-board }, { material: wall-air-space }, { material: gypsum-board }]

openingTypes:
  - { id: window, label: Window, uValue: 1.9, shgc: 0.4, visibleTransmittance: 0.6, ratedBy: standard }
  - { id: door, label: Insulated door, uValue: 1.8, shgc: 0, ratedBy: standard }

blocks:
  - id: south
    label: South classrooms
    volumeM3: 1600
    spaces:
      - id: south-rooms
        type: classroom
        areaM2: 400
        outdoorAir: { lpsPerM2: 1 }
        designOutdoorAirLps: 440
        ventilationSensor: carbon-dioxide
        lighting:
          densityWPerM2: 12
          roomAreaM2: 80
          controls: { photocontrol: continuous }
          daylight:
            windows:
              - id: south-glass
                count: 10
                widthM: 3
                heightM: 2
                headHeightM: 2.9
                gapM: 2
                facing: S
                visibleTransmittance: 0.6
                lightShelf: true
    surfaces:
      - id: south-wall
        kind: wall
        assembly: wall
        areaM2: 200
        facing: S
        openings: [{ id: south-windows, type: window, areaM2: 60 }]
      - { id: south-east-wall, kind: wall, assembly: wall, areaM2: 32, facing: E }
      - { id: south-west-wall, kind: wall, assembly: wall, areaM2: 32, facing: W }
      - { id: south-partition, kind: wall, beyond: block, block: middle, assembly: partition, areaM2: 200 }
      - { id: south-floor, kind: floor, beyond: ground, assembly: slab, areaM2: 400 }
      - { id: south-roof, kind: roof, assembly: roof, areaM2: 400 }
    hvac: { system: rooftop-units }
  - id: north
    label: North classrooms
    volumeM3: 1600
    spaces:
      - id: north-rooms
        type: classroom
        areaM2: 400
        outdoorAir: { lpsPerM2: 1 }
        designOutdoorAirLps: 440
        ventilationSensor: carbon-dioxide
        lighting:
          densityWPerM2: 12
          roomAreaM2: 80
          controls: { photocontrol: continuous }
          daylight:
            windows:
              - id: north-glass
                count: 10
                widthM: 3
                heightM: 2
                headHeightM: 2.9
                gapM: 2
                facing: N
                visibleTransmittance: 0.6
    surfaces:
      - id: north-wall
        kind: wall
        assembly: wall
        areaM2: 200
        facing: N
        openings: [{ id: north-windows, type: window, areaM2: 60 }]
      - { id: north-east-wall, kind: wall, assembly: wall, areaM2: 32, facing: E }
      - { id: north-west-wall, kind: wall, assembly: wall, areaM2: 32, facing: W }
      - { id: north-partition, kind: wall, beyond: block, block: middle, assembly: partition, areaM2: 200 }
      - { id: north-floor, kind: floor, beyond: ground, assembly: slab, areaM2: 400 }
      - { id: north-roof, kind: roof, assembly: roof, areaM2: 400 }
    hvac: { system: rooftop-units }
  - id: middle
    label: Hall and locker rooms
    volumeM3: 1200
    spaces:
      - id: hall
        type: corridor-wide
        areaM2: 220
        outdoorAir: { lpsPerM2: 0.25 }
        designOutdoorAirLps: 60
        lighting: { densityWPerM2: 6 }
      - id: lockers
        type: locker-room
        areaM2: 80
        outdoorAir: { lpsPerM2: 2.5 }
        designOutdoorAirLps: 210
        lighting: { densityWPerM2: 7 }
    surfaces:
      - id: middle-east-wall
        kind: wall
        assembly: wall
        areaM2: 24
        facing: E
        openings: [{ id: entrance, kind: door, type: door, areaM2: 3.8 }]
      - { id: middle-west-wall, kind: wall, assembly: wall, areaM2: 24, facing: W }
      - { id: middle-floor, kind: floor, beyond: ground, assembly: slab, areaM2: 300 }
      - { id: middle-roof, kind: roof, assembly: roof, areaM2: 300 }
    hvac: { system: hall-unit }

airSystems:
  - id: rooftop-units
    label: Classroom units
    type: rooftop
    unitPerBlock: true
    supplyFan: { pressurePa: 400, efficiency: 0.55 }
    heating: { source: furnace, efficiency: 0.81 }
    cooling: { source: direct-expansion, eer: 11.5 }
    economizer: { control: enthalpy }
    heatRecovery: { sensibleEffectiveness: 0.68, coolingEffectiveness: 0.64, powerKw: 0.1 }
    demandControl: {}
  - id: hall-unit
    label: Hall unit
    type: rooftop
    supplyFan: { pressurePa: 400, efficiency: 0.55 }
    heating: { source: furnace, efficiency: 0.81 }
    economizer: { control: enthalpy }

serviceWater:
  - id: hot-water
    label: Service water
    heaters: [{ id: water-heater, source: fuel, inputKw: 30, storageL: 380, efficiency: 0.82, standbyLossW: 250 }]
    fixtures:
      - { id: showers, kind: shower, count: 4, flowLpm: 6.6, peakHotWaterLph: 850, drainsTo: shower-exchanger }
      - { id: lavatories, kind: lavatory, count: 10, flowLpm: 3.8, peakHotWaterLph: 57 }
      - { id: service-sinks, kind: other, count: 2, flowLpm: 8.3, peakHotWaterLph: 76 }
    drainWaterRecovery: [{ id: shower-exchanger, preheats: cold-water }]

lighting:
  controls: { occupantSensor: manual-on }

onSiteEnergy:
  - { id: roof-panels, kind: photovoltaic, annualKwh: 6500, calculatedWith: 'RETScreen, report E-9 (fictitious)' }
