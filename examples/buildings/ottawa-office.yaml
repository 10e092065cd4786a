# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious three-storey office, with variable-volume air handlers, reheat, baseboards, a boiler and a chiller.
lintel: 1
kind: building
name: Ottawa office
description: A fictitious three-storey office.

site: { location: 'Ottawa, ON', address: 1 Example Street (fictitious) }

building:
  type: office
  storeys: 3
  ventilationBasis: MNECB 1997, Performance Compliance, Table 4.3.2.A (from ASHRAE 62-1989)

assemblies:
  - id: wall
    label: Block wall, insulated outside
    layers:
      - { material: gypsum-board }
      - { material: concrete-block }
      - { material: mineral-wool-board, thicknessMm: 160 }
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
  - { id: deck, label: Floor between storeys, layers: [{ material: concrete, thicknessMm: 100 }] }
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
    label: Ground floor, front
    storey: 1
    volumeM3: 743.85
    spaces:
      - { id: ground-front-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: ground-front-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 180
        openings:
          - id: ground-front-wall-windows
            type: window
            areaM2: 50.94
            outline: [[1.8, 0, 1.35], [48, 0, 1.35], [48, 0, 2.45], [1.8, 0, 2.45]]
          - id: entrance
            kind: door
            type: door
            areaM2: 3.78
            doorUse: main-entry
            vestibule: true
            outline: [[0, 0, 0], [1.8, 0, 0], [1.8, 0, 2.1], [0, 0, 2.1]]
        outline: [[0, 0, 0], [48, 0, 0], [48, 0, 3.8], [0, 0, 3.8]]
      - id: ground-front-to-right
        kind: wall
        beyond: block
        block: ground-right
        assembly: partition
        areaM2: 24.18
      - id: ground-front-to-left
        kind: wall
        beyond: block
        block: ground-left
        assembly: partition
        areaM2: 24.18
      - id: ground-front-to-core
        kind: wall
        beyond: block
        block: ground-core
        assembly: partition
        areaM2: 148.2
      - id: ground-front-floor
        kind: floor
        areaM2: 195.75
        beyond: ground
        assembly: slab
        outline: [[4.5, 4.5, 0], [43.5, 4.5, 0], [48, 0, 0], [0, 0, 0]]
      - { id: ground-front-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 195.75 }
    hvac:
      system: ground-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: ground-right
    label: Ground floor, right
    storey: 1
    volumeM3: 436.05
    spaces:
      - { id: ground-right-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: ground-right-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 90
        openings:
          - id: ground-right-wall-windows
            type: window
            areaM2: 34.2
            outline: [[48, 0, 1.33], [48, 30, 1.33], [48, 30, 2.47], [48, 0, 2.47]]
        outline: [[48, 0, 0], [48, 30, 0], [48, 30, 3.8], [48, 0, 3.8]]
      - id: ground-right-to-back
        kind: wall
        beyond: block
        block: ground-back
        assembly: partition
        areaM2: 24.18
      - { id: ground-right-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 79.8 }
      - id: ground-right-floor
        kind: floor
        areaM2: 114.75
        beyond: ground
        assembly: slab
        outline: [[43.5, 4.5, 0], [43.5, 25.5, 0], [48, 30, 0], [48, 0, 0]]
      - { id: ground-right-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 114.75 }
    hvac:
      system: ground-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: ground-back
    label: Ground floor, back
    storey: 1
    volumeM3: 743.85
    spaces: [{ id: ground-back-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: ground-back-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 0
        openings:
          - id: ground-back-wall-windows
            type: window
            areaM2: 54.72
            outline: [[48, 30, 1.33], [0, 30, 1.33], [0, 30, 2.47], [48, 30, 2.47]]
        outline: [[48, 30, 0], [0, 30, 0], [0, 30, 3.8], [48, 30, 3.8]]
      - { id: ground-back-to-left, kind: wall, beyond: block, block: ground-left, assembly: partition, areaM2: 24.18 }
      - { id: ground-back-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 148.2 }
      - id: ground-back-floor
        kind: floor
        areaM2: 195.75
        beyond: ground
        assembly: slab
        outline: [[43.5, 25.5, 0], [4.5, 25.5, 0], [0, 30, 0], [48, 30, 0]]
      - { id: ground-back-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 195.75 }
    hvac:
      system: ground-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: ground-left
    label: Ground floor, left
    storey: 1
    volumeM3: 436.05
    spaces: [{ id: ground-left-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: ground-left-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 270
        openings:
          - id: ground-left-wall-windows
            type: window
            areaM2: 34.2
            outline: [[0, 30, 1.33], [0, 0, 1.33], [0, 0, 2.47], [0, 30, 2.47]]
        outline: [[0, 30, 0], [0, 0, 0], [0, 0, 3.8], [0, 30, 3.8]]
      - { id: ground-left-to-core, kind: wall, beyond: block, block: ground-core, assembly: partition, areaM2: 79.8 }
      - id: ground-left-floor
        kind: floor
        areaM2: 114.75
        beyond: ground
        assembly: slab
        outline: [[4.5, 25.5, 0], [4.5, 4.5, 0], [0, 0, 0], [0, 30, 0]]
      - { id: ground-left-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 114.75 }
    hvac:
      system: ground-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: ground-core
    label: Ground floor, core
    storey: 1
    volumeM3: 3112.2
    spaces: [{ id: ground-core-space, areaM2: 819, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: ground-core-floor
        kind: floor
        areaM2: 819
        beyond: ground
        assembly: slab
        outline: [[4.5, 25.5, 0], [43.5, 25.5, 0], [43.5, 4.5, 0], [4.5, 4.5, 0]]
      - { id: ground-core-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 819 }
    hvac: { system: ground-air-handler, reheat: { source: hot-water, plant: heating-plant }, minimumAirLps: 819 }
  - id: storey-2-front
    label: Storey 2, front
    storey: 2
    volumeM3: 743.85
    spaces:
      - { id: storey-2-front-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: storey-2-front-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 180
        openings:
          - id: storey-2-front-wall-windows
            type: window
            areaM2: 54.72
            outline: [[0, 0, 5.13], [48, 0, 5.13], [48, 0, 6.27], [0, 0, 6.27]]
        outline: [[0, 0, 3.8], [48, 0, 3.8], [48, 0, 7.6], [0, 0, 7.6]]
      - id: storey-2-front-to-right
        kind: wall
        beyond: block
        block: storey-2-right
        assembly: partition
        areaM2: 24.18
      - id: storey-2-front-to-left
        kind: wall
        beyond: block
        block: storey-2-left
        assembly: partition
        areaM2: 24.18
      - id: storey-2-front-to-core
        kind: wall
        beyond: block
        block: storey-2-core
        assembly: partition
        areaM2: 148.2
      - { id: storey-2-front-floor, kind: floor, areaM2: 195.75, beyond: adiabatic, assembly: deck }
      - { id: storey-2-front-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 195.75 }
    hvac:
      system: storey-2-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: storey-2-right
    label: Storey 2, right
    storey: 2
    volumeM3: 436.05
    spaces:
      - { id: storey-2-right-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: storey-2-right-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 90
        openings:
          - id: storey-2-right-wall-windows
            type: window
            areaM2: 34.2
            outline: [[48, 0, 5.13], [48, 30, 5.13], [48, 30, 6.27], [48, 0, 6.27]]
        outline: [[48, 0, 3.8], [48, 30, 3.8], [48, 30, 7.6], [48, 0, 7.6]]
      - id: storey-2-right-to-back
        kind: wall
        beyond: block
        block: storey-2-back
        assembly: partition
        areaM2: 24.18
      - id: storey-2-right-to-core
        kind: wall
        beyond: block
        block: storey-2-core
        assembly: partition
        areaM2: 79.8
      - { id: storey-2-right-floor, kind: floor, areaM2: 114.75, beyond: adiabatic, assembly: deck }
      - { id: storey-2-right-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 114.75 }
    hvac:
      system: storey-2-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: storey-2-back
    label: Storey 2, back
    storey: 2
    volumeM3: 743.85
    spaces:
      - { id: storey-2-back-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: storey-2-back-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 0
        openings:
          - id: storey-2-back-wall-windows
            type: window
            areaM2: 54.72
            outline: [[48, 30, 5.13], [0, 30, 5.13], [0, 30, 6.27], [48, 30, 6.27]]
        outline: [[48, 30, 3.8], [0, 30, 3.8], [0, 30, 7.6], [48, 30, 7.6]]
      - id: storey-2-back-to-left
        kind: wall
        beyond: block
        block: storey-2-left
        assembly: partition
        areaM2: 24.18
      - id: storey-2-back-to-core
        kind: wall
        beyond: block
        block: storey-2-core
        assembly: partition
        areaM2: 148.2
      - { id: storey-2-back-floor, kind: floor, areaM2: 195.75, beyond: adiabatic, assembly: deck }
      - { id: storey-2-back-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 195.75 }
    hvac:
      system: storey-2-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: storey-2-left
    label: Storey 2, left
    storey: 2
    volumeM3: 436.05
    spaces:
      - { id: storey-2-left-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }
    surfaces:
      - id: storey-2-left-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 270
        openings:
          - id: storey-2-left-wall-windows
            type: window
            areaM2: 34.2
            outline: [[0, 30, 5.13], [0, 0, 5.13], [0, 0, 6.27], [0, 30, 6.27]]
        outline: [[0, 30, 3.8], [0, 0, 3.8], [0, 0, 7.6], [0, 30, 7.6]]
      - id: storey-2-left-to-core
        kind: wall
        beyond: block
        block: storey-2-core
        assembly: partition
        areaM2: 79.8
      - { id: storey-2-left-floor, kind: floor, areaM2: 114.75, beyond: adiabatic, assembly: deck }
      - { id: storey-2-left-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 114.75 }
    hvac:
      system: storey-2-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: storey-2-core
    label: Storey 2, core
    storey: 2
    volumeM3: 3112.2
    spaces: [{ id: storey-2-core-space, areaM2: 819, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - { id: storey-2-core-floor, kind: floor, areaM2: 819, beyond: adiabatic, assembly: deck }
      - { id: storey-2-core-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 819 }
    hvac: { system: storey-2-air-handler, reheat: { source: hot-water, plant: heating-plant }, minimumAirLps: 819 }
  - id: top-front
    label: Top floor, front
    storey: 3
    volumeM3: 743.85
    spaces: [{ id: top-front-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: top-front-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 180
        openings:
          - id: top-front-wall-windows
            type: window
            areaM2: 54.72
            outline: [[0, 0, 8.93], [48, 0, 8.93], [48, 0, 10.07], [0, 0, 10.07]]
        outline: [[0, 0, 7.6], [48, 0, 7.6], [48, 0, 11.4], [0, 0, 11.4]]
      - { id: top-front-to-right, kind: wall, beyond: block, block: top-right, assembly: partition, areaM2: 24.18 }
      - { id: top-front-to-left, kind: wall, beyond: block, block: top-left, assembly: partition, areaM2: 24.18 }
      - { id: top-front-to-core, kind: wall, beyond: block, block: top-core, assembly: partition, areaM2: 148.2 }
      - { id: top-front-floor, kind: floor, areaM2: 195.75, beyond: adiabatic, assembly: deck }
      - id: top-front-roof
        kind: roof
        assembly: roof
        areaM2: 195.75
        outline: [[0, 0, 11.4], [48, 0, 11.4], [43.5, 4.5, 11.4], [4.5, 4.5, 11.4]]
    hvac:
      system: top-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: top-right
    label: Top floor, right
    storey: 3
    volumeM3: 436.05
    spaces: [{ id: top-right-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: top-right-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 90
        openings:
          - id: top-right-wall-windows
            type: window
            areaM2: 34.2
            outline: [[48, 0, 8.93], [48, 30, 8.93], [48, 30, 10.07], [48, 0, 10.07]]
        outline: [[48, 0, 7.6], [48, 30, 7.6], [48, 30, 11.4], [48, 0, 11.4]]
      - { id: top-right-to-back, kind: wall, beyond: block, block: top-back, assembly: partition, areaM2: 24.18 }
      - { id: top-right-to-core, kind: wall, beyond: block, block: top-core, assembly: partition, areaM2: 79.8 }
      - { id: top-right-floor, kind: floor, areaM2: 114.75, beyond: adiabatic, assembly: deck }
      - id: top-right-roof
        kind: roof
        assembly: roof
        areaM2: 114.75
        outline: [[48, 0, 11.4], [48, 30, 11.4], [43.5, 25.5, 11.4], [43.5, 4.5, 11.4]]
    hvac:
      system: top-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: top-back
    label: Top floor, back
    storey: 3
    volumeM3: 743.85
    spaces: [{ id: top-back-space, areaM2: 195.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: top-back-wall
        kind: wall
        assembly: wall
        areaM2: 182.4
        facing: 0
        openings:
          - id: top-back-wall-windows
            type: window
            areaM2: 54.72
            outline: [[48, 30, 8.93], [0, 30, 8.93], [0, 30, 10.07], [48, 30, 10.07]]
        outline: [[48, 30, 7.6], [0, 30, 7.6], [0, 30, 11.4], [48, 30, 11.4]]
      - { id: top-back-to-left, kind: wall, beyond: block, block: top-left, assembly: partition, areaM2: 24.18 }
      - { id: top-back-to-core, kind: wall, beyond: block, block: top-core, assembly: partition, areaM2: 148.2 }
      - { id: top-back-floor, kind: floor, areaM2: 195.75, beyond: adiabatic, assembly: deck }
      - id: top-back-roof
        kind: roof
        assembly: roof
        areaM2: 195.75
        outline: [[48, 30, 11.4], [0, 30, 11.4], [4.5, 25.5, 11.4], [43.5, 25.5, 11.4]]
    hvac:
      system: top-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 196
      baseboards: { source: hot-water, plant: heating-plant }
  - id: top-left
    label: Top floor, left
    storey: 3
    volumeM3: 436.05
    spaces: [{ id: top-left-space, areaM2: 114.75, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - id: top-left-wall
        kind: wall
        assembly: wall
        areaM2: 114
        facing: 270
        openings:
          - id: top-left-wall-windows
            type: window
            areaM2: 34.2
            outline: [[0, 30, 8.93], [0, 0, 8.93], [0, 0, 10.07], [0, 30, 10.07]]
        outline: [[0, 30, 7.6], [0, 0, 7.6], [0, 0, 11.4], [0, 30, 11.4]]
      - { id: top-left-to-core, kind: wall, beyond: block, block: top-core, assembly: partition, areaM2: 79.8 }
      - { id: top-left-floor, kind: floor, areaM2: 114.75, beyond: adiabatic, assembly: deck }
      - id: top-left-roof
        kind: roof
        assembly: roof
        areaM2: 114.75
        outline: [[0, 30, 11.4], [0, 0, 11.4], [4.5, 4.5, 11.4], [4.5, 25.5, 11.4]]
    hvac:
      system: top-air-handler
      reheat: { source: hot-water, plant: heating-plant }
      minimumAirLps: 115
      baseboards: { source: hot-water, plant: heating-plant }
  - id: top-core
    label: Top floor, core
    storey: 3
    volumeM3: 3112.2
    spaces: [{ id: top-core-space, areaM2: 819, outdoorAir: { lpsPerM2: 0.4 }, lighting: { densityWPerM2: 8 } }]
    surfaces:
      - { id: top-core-floor, kind: floor, areaM2: 819, beyond: adiabatic, assembly: deck }
      - id: top-core-roof
        kind: roof
        assembly: roof
        areaM2: 819
        outline: [[4.5, 4.5, 11.4], [43.5, 4.5, 11.4], [43.5, 25.5, 11.4], [4.5, 25.5, 11.4]]
    hvac: { system: top-air-handler, reheat: { source: hot-water, plant: heating-plant }, minimumAirLps: 819 }

airSystems:
  - id: ground-air-handler
    label: Ground floor, air handler
    type: variable-volume
    supplyFan: { pressurePa: 900, efficiency: 0.6, control: variable-speed }
    returnFan: { pressurePa: 250, efficiency: 0.5, control: variable-speed }
    supplyTemperature: { control: warmest-block }
    heating: { source: hot-water, plant: heating-plant }
    cooling: { source: chilled-water, plant: cooling-plant }
    economizer: {}
    sequenceOfOperation: Drawing M-501
  - id: storey-2-air-handler
    label: Storey 2, air handler
    type: variable-volume
    supplyFan: { pressurePa: 900, efficiency: 0.6, control: variable-speed }
    returnFan: { pressurePa: 250, efficiency: 0.5, control: variable-speed }
    supplyTemperature: { control: warmest-block }
    heating: { source: hot-water, plant: heating-plant }
    cooling: { source: chilled-water, plant: cooling-plant }
    economizer: {}
    sequenceOfOperation: Drawing M-501
  - id: top-air-handler
    label: Top floor, air handler
    type: variable-volume
    supplyFan: { pressurePa: 900, efficiency: 0.6, control: variable-speed }
    returnFan: { pressurePa: 250, efficiency: 0.5, control: variable-speed }
    supplyTemperature: { control: warmest-block }
    heating: { source: hot-water, plant: heating-plant }
    cooling: { source: chilled-water, plant: cooling-plant }
    economizer: {}
    sequenceOfOperation: Drawing M-501

heatingPlants:
  - id: heating-plant
    label: Boiler plant
    boilers: [{ id: boiler, fuel: natural-gas, efficiency: 0.88, firing: modulating }]
    pumps: [{ id: heating-pump, headKpa: 150, control: variable-speed }]
    reset: { supplyC: 60 }
    leastFlowShare: 0.3
    temperatureControl: outdoor-reset

coolingPlants:
  - id: cooling-plant
    label: Chiller plant
    chillers: [{ id: chiller, type: screw, cop: 5.2 }]
    pumps: [{ id: cooling-pump, headKpa: 180, control: variable-speed }]
    tower: { id: tower, pumps: [{ id: tower-pump, headKpa: 150 }] }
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
    photocontrol: continuous
  exterior:
    zone: 3
    backupHours: 24
    uses:
      - { id: entrance-lights, use: main-entry, lengthM: 1.8, powerW: 120, control: photosensor, duskToDawn: true }
      - { id: parking-lights, use: parking, areaM2: 2000, powerW: 1400, control: photosensor-and-timer }
  declarations:
    exitSigns: true
    controlLocations: true
    taskLighting: true
    separateControls: true
    ballasts: not-applicable
    occupantSensors: true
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
      beforeTerminals: true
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
    airEconomizers: true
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
