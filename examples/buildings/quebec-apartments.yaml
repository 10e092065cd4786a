# yaml-language-server: $schema=../../docs/building.schema.json
# A fictitious five-storey apartment block, with ground-source heat pumps and baseboards in its corridors.
lintel: 1
kind: building
name: Québec apartments
description: A fictitious five-storey apartment block.

site: { location: 'Québec, QC', address: '2, rue Exemple (fictitious)' }

building:
  type: multi-unit-residential
  storeys: 5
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
  - id: ground-unit-1
    label: Ground floor, dwelling unit 1
    storey: 1
    volumeM3: 267.3
    spaces: [{ id: ground-unit-1-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: ground-unit-1-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: ground-unit-1-front-wall-windows
            type: window
            areaM2: 5.46
            outline: [[1.8, 0, 1.2], [11, 0, 1.2], [11, 0, 1.8], [1.8, 0, 1.8]]
          - id: entrance
            kind: door
            type: door
            areaM2: 3.78
            doorUse: main-entry
            vestibule: true
            outline: [[0, 0, 0], [1.8, 0, 0], [1.8, 0, 2.1], [0, 0, 2.1]]
        outline: [[0, 0, 0], [11, 0, 0], [11, 0, 3], [0, 0, 3]]
      - id: ground-unit-1-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: ground-unit-1-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 8.1, 1.08], [0, 0, 1.08], [0, 0, 1.92], [0, 8.1, 1.92]]
        outline: [[0, 8.1, 0], [0, 0, 0], [0, 0, 3], [0, 8.1, 3]]
      - id: ground-unit-1-to-unit-2
        kind: wall
        beyond: block
        block: ground-unit-2
        assembly: partition
        areaM2: 24.3
      - id: ground-unit-1-to-corridor
        kind: wall
        beyond: block
        block: ground-corridor
        assembly: partition
        areaM2: 33
      - id: ground-unit-1-floor
        kind: floor
        areaM2: 89.1
        beyond: ground
        assembly: slab
        outline: [[0, 8.1, 0], [11, 8.1, 0], [11, 0, 0], [0, 0, 0]]
      - { id: ground-unit-1-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: ground-unit-2
    label: Ground floor, dwelling unit 2
    storey: 1
    volumeM3: 267.3
    spaces: [{ id: ground-unit-2-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: ground-unit-2-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: ground-unit-2-front-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 0, 1.08], [22, 0, 1.08], [22, 0, 1.92], [11, 0, 1.92]]
        outline: [[11, 0, 0], [22, 0, 0], [22, 0, 3], [11, 0, 3]]
      - id: ground-unit-2-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: ground-unit-2-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 0, 1.08], [22, 8.1, 1.08], [22, 8.1, 1.92], [22, 0, 1.92]]
        outline: [[22, 0, 0], [22, 8.1, 0], [22, 8.1, 3], [22, 0, 3]]
      - id: ground-unit-2-to-corridor
        kind: wall
        beyond: block
        block: ground-corridor
        assembly: partition
        areaM2: 33
      - id: ground-unit-2-floor
        kind: floor
        areaM2: 89.1
        beyond: ground
        assembly: slab
        outline: [[11, 8.1, 0], [22, 8.1, 0], [22, 0, 0], [11, 0, 0]]
      - { id: ground-unit-2-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: ground-unit-3
    label: Ground floor, dwelling unit 3
    storey: 1
    volumeM3: 267.3
    spaces: [{ id: ground-unit-3-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: ground-unit-3-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: ground-unit-3-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 18, 1.08], [0, 18, 1.08], [0, 18, 1.92], [11, 18, 1.92]]
        outline: [[11, 18, 0], [0, 18, 0], [0, 18, 3], [11, 18, 3]]
      - id: ground-unit-3-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: ground-unit-3-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 18, 1.08], [0, 9.9, 1.08], [0, 9.9, 1.92], [0, 18, 1.92]]
        outline: [[0, 18, 0], [0, 9.9, 0], [0, 9.9, 3], [0, 18, 3]]
      - id: ground-unit-3-to-unit-4
        kind: wall
        beyond: block
        block: ground-unit-4
        assembly: partition
        areaM2: 24.3
      - id: ground-unit-3-to-corridor
        kind: wall
        beyond: block
        block: ground-corridor
        assembly: partition
        areaM2: 33
      - id: ground-unit-3-floor
        kind: floor
        areaM2: 89.1
        beyond: ground
        assembly: slab
        outline: [[0, 18, 0], [11, 18, 0], [11, 9.9, 0], [0, 9.9, 0]]
      - { id: ground-unit-3-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: ground-unit-4
    label: Ground floor, dwelling unit 4
    storey: 1
    volumeM3: 267.3
    spaces: [{ id: ground-unit-4-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: ground-unit-4-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: ground-unit-4-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 9.9, 1.08], [22, 18, 1.08], [22, 18, 1.92], [22, 9.9, 1.92]]
        outline: [[22, 9.9, 0], [22, 18, 0], [22, 18, 3], [22, 9.9, 3]]
      - id: ground-unit-4-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: ground-unit-4-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[22, 18, 1.08], [11, 18, 1.08], [11, 18, 1.92], [22, 18, 1.92]]
        outline: [[22, 18, 0], [11, 18, 0], [11, 18, 3], [22, 18, 3]]
      - id: ground-unit-4-to-corridor
        kind: wall
        beyond: block
        block: ground-corridor
        assembly: partition
        areaM2: 33
      - id: ground-unit-4-floor
        kind: floor
        areaM2: 89.1
        beyond: ground
        assembly: slab
        outline: [[11, 18, 0], [22, 18, 0], [22, 9.9, 0], [11, 9.9, 0]]
      - { id: ground-unit-4-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: ground-corridor
    label: Ground floor, corridor
    storey: 1
    volumeM3: 118.8
    spaces:
      - id: ground-corridor-space
        type: corridor-narrow
        areaM2: 39.6
        outdoorAir: { lpsPerM2: 0.3 }
        lighting: { densityWPerM2: 5 }
    surfaces:
      - id: ground-corridor-right-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 90
        openings:
          - id: ground-corridor-right-wall-windows
            type: window
            areaM2: 1.51
            outline: [[22, 8.1, 1.08], [22, 9.9, 1.08], [22, 9.9, 1.92], [22, 8.1, 1.92]]
        outline: [[22, 8.1, 0], [22, 9.9, 0], [22, 9.9, 3], [22, 8.1, 3]]
      - id: ground-corridor-left-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 270
        openings:
          - id: ground-corridor-left-wall-windows
            type: window
            areaM2: 1.51
            outline: [[0, 9.9, 1.08], [0, 8.1, 1.08], [0, 8.1, 1.92], [0, 9.9, 1.92]]
        outline: [[0, 9.9, 0], [0, 8.1, 0], [0, 8.1, 3], [0, 9.9, 3]]
      - id: ground-corridor-floor
        kind: floor
        areaM2: 39.6
        beyond: ground
        assembly: slab
        outline: [[0, 9.9, 0], [22, 9.9, 0], [22, 8.1, 0], [0, 8.1, 0]]
      - { id: ground-corridor-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 39.6 }
    hvac: { ventilation: outdoor-air, baseboards: { source: electric } }
  - id: middle-unit-1
    label: Storeys 2 to 4, dwelling unit 1
    storey: 2
    multiplier: 3
    volumeM3: 267.3
    spaces: [{ id: middle-unit-1-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: middle-unit-1-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: middle-unit-1-front-wall-windows
            type: window
            areaM2: 9.24
            outline: [[0, 0, 4.08], [11, 0, 4.08], [11, 0, 4.92], [0, 0, 4.92]]
        outline: [[0, 0, 3], [11, 0, 3], [11, 0, 6], [0, 0, 6]]
      - id: middle-unit-1-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: middle-unit-1-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 8.1, 4.08], [0, 0, 4.08], [0, 0, 4.92], [0, 8.1, 4.92]]
        outline: [[0, 8.1, 3], [0, 0, 3], [0, 0, 6], [0, 8.1, 6]]
      - id: middle-unit-1-to-unit-2
        kind: wall
        beyond: block
        block: middle-unit-2
        assembly: partition
        areaM2: 24.3
      - id: middle-unit-1-to-corridor
        kind: wall
        beyond: block
        block: middle-corridor
        assembly: partition
        areaM2: 33
      - { id: middle-unit-1-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - { id: middle-unit-1-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: middle-unit-2
    label: Storeys 2 to 4, dwelling unit 2
    storey: 2
    multiplier: 3
    volumeM3: 267.3
    spaces: [{ id: middle-unit-2-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: middle-unit-2-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: middle-unit-2-front-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 0, 4.08], [22, 0, 4.08], [22, 0, 4.92], [11, 0, 4.92]]
        outline: [[11, 0, 3], [22, 0, 3], [22, 0, 6], [11, 0, 6]]
      - id: middle-unit-2-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: middle-unit-2-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 0, 4.08], [22, 8.1, 4.08], [22, 8.1, 4.92], [22, 0, 4.92]]
        outline: [[22, 0, 3], [22, 8.1, 3], [22, 8.1, 6], [22, 0, 6]]
      - id: middle-unit-2-to-corridor
        kind: wall
        beyond: block
        block: middle-corridor
        assembly: partition
        areaM2: 33
      - { id: middle-unit-2-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - { id: middle-unit-2-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: middle-unit-3
    label: Storeys 2 to 4, dwelling unit 3
    storey: 2
    multiplier: 3
    volumeM3: 267.3
    spaces: [{ id: middle-unit-3-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: middle-unit-3-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: middle-unit-3-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 18, 4.08], [0, 18, 4.08], [0, 18, 4.92], [11, 18, 4.92]]
        outline: [[11, 18, 3], [0, 18, 3], [0, 18, 6], [11, 18, 6]]
      - id: middle-unit-3-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: middle-unit-3-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 18, 4.08], [0, 9.9, 4.08], [0, 9.9, 4.92], [0, 18, 4.92]]
        outline: [[0, 18, 3], [0, 9.9, 3], [0, 9.9, 6], [0, 18, 6]]
      - id: middle-unit-3-to-unit-4
        kind: wall
        beyond: block
        block: middle-unit-4
        assembly: partition
        areaM2: 24.3
      - id: middle-unit-3-to-corridor
        kind: wall
        beyond: block
        block: middle-corridor
        assembly: partition
        areaM2: 33
      - { id: middle-unit-3-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - { id: middle-unit-3-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: middle-unit-4
    label: Storeys 2 to 4, dwelling unit 4
    storey: 2
    multiplier: 3
    volumeM3: 267.3
    spaces: [{ id: middle-unit-4-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: middle-unit-4-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: middle-unit-4-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 9.9, 4.08], [22, 18, 4.08], [22, 18, 4.92], [22, 9.9, 4.92]]
        outline: [[22, 9.9, 3], [22, 18, 3], [22, 18, 6], [22, 9.9, 6]]
      - id: middle-unit-4-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: middle-unit-4-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[22, 18, 4.08], [11, 18, 4.08], [11, 18, 4.92], [22, 18, 4.92]]
        outline: [[22, 18, 3], [11, 18, 3], [11, 18, 6], [22, 18, 6]]
      - id: middle-unit-4-to-corridor
        kind: wall
        beyond: block
        block: middle-corridor
        assembly: partition
        areaM2: 33
      - { id: middle-unit-4-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - { id: middle-unit-4-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 89.1 }
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: middle-corridor
    label: Storeys 2 to 4, corridor
    storey: 2
    multiplier: 3
    volumeM3: 118.8
    spaces:
      - id: middle-corridor-space
        type: corridor-narrow
        areaM2: 39.6
        outdoorAir: { lpsPerM2: 0.3 }
        lighting: { densityWPerM2: 5 }
    surfaces:
      - id: middle-corridor-right-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 90
        openings:
          - id: middle-corridor-right-wall-windows
            type: window
            areaM2: 1.51
            outline: [[22, 8.1, 4.08], [22, 9.9, 4.08], [22, 9.9, 4.92], [22, 8.1, 4.92]]
        outline: [[22, 8.1, 3], [22, 9.9, 3], [22, 9.9, 6], [22, 8.1, 6]]
      - id: middle-corridor-left-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 270
        openings:
          - id: middle-corridor-left-wall-windows
            type: window
            areaM2: 1.51
            outline: [[0, 9.9, 4.08], [0, 8.1, 4.08], [0, 8.1, 4.92], [0, 9.9, 4.92]]
        outline: [[0, 9.9, 3], [0, 8.1, 3], [0, 8.1, 6], [0, 9.9, 6]]
      - { id: middle-corridor-floor, kind: floor, areaM2: 39.6, beyond: adiabatic, assembly: deck }
      - { id: middle-corridor-ceiling, kind: roof, beyond: adiabatic, assembly: deck, areaM2: 39.6 }
    hvac: { ventilation: outdoor-air, baseboards: { source: electric } }
  - id: top-unit-1
    label: Top floor, dwelling unit 1
    storey: 5
    volumeM3: 267.3
    spaces: [{ id: top-unit-1-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: top-unit-1-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: top-unit-1-front-wall-windows
            type: window
            areaM2: 9.24
            outline: [[0, 0, 13.08], [11, 0, 13.08], [11, 0, 13.92], [0, 0, 13.92]]
        outline: [[0, 0, 12], [11, 0, 12], [11, 0, 15], [0, 0, 15]]
      - id: top-unit-1-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: top-unit-1-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 8.1, 13.08], [0, 0, 13.08], [0, 0, 13.92], [0, 8.1, 13.92]]
        outline: [[0, 8.1, 12], [0, 0, 12], [0, 0, 15], [0, 8.1, 15]]
      - { id: top-unit-1-to-unit-2, kind: wall, beyond: block, block: top-unit-2, assembly: partition, areaM2: 24.3 }
      - id: top-unit-1-to-corridor
        kind: wall
        beyond: block
        block: top-corridor
        assembly: partition
        areaM2: 33
      - { id: top-unit-1-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - id: top-unit-1-roof
        kind: roof
        assembly: roof
        areaM2: 89.1
        outline: [[0, 0, 15], [11, 0, 15], [11, 8.1, 15], [0, 8.1, 15]]
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: top-unit-2
    label: Top floor, dwelling unit 2
    storey: 5
    volumeM3: 267.3
    spaces: [{ id: top-unit-2-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: top-unit-2-front-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 180
        openings:
          - id: top-unit-2-front-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 0, 13.08], [22, 0, 13.08], [22, 0, 13.92], [11, 0, 13.92]]
        outline: [[11, 0, 12], [22, 0, 12], [22, 0, 15], [11, 0, 15]]
      - id: top-unit-2-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: top-unit-2-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 0, 13.08], [22, 8.1, 13.08], [22, 8.1, 13.92], [22, 0, 13.92]]
        outline: [[22, 0, 12], [22, 8.1, 12], [22, 8.1, 15], [22, 0, 15]]
      - id: top-unit-2-to-corridor
        kind: wall
        beyond: block
        block: top-corridor
        assembly: partition
        areaM2: 33
      - { id: top-unit-2-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - id: top-unit-2-roof
        kind: roof
        assembly: roof
        areaM2: 89.1
        outline: [[11, 0, 15], [22, 0, 15], [22, 8.1, 15], [11, 8.1, 15]]
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: top-unit-3
    label: Top floor, dwelling unit 3
    storey: 5
    volumeM3: 267.3
    spaces: [{ id: top-unit-3-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: top-unit-3-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: top-unit-3-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[11, 18, 13.08], [0, 18, 13.08], [0, 18, 13.92], [11, 18, 13.92]]
        outline: [[11, 18, 12], [0, 18, 12], [0, 18, 15], [11, 18, 15]]
      - id: top-unit-3-left-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 270
        openings:
          - id: top-unit-3-left-wall-windows
            type: window
            areaM2: 6.8
            outline: [[0, 18, 13.08], [0, 9.9, 13.08], [0, 9.9, 13.92], [0, 18, 13.92]]
        outline: [[0, 18, 12], [0, 9.9, 12], [0, 9.9, 15], [0, 18, 15]]
      - { id: top-unit-3-to-unit-4, kind: wall, beyond: block, block: top-unit-4, assembly: partition, areaM2: 24.3 }
      - id: top-unit-3-to-corridor
        kind: wall
        beyond: block
        block: top-corridor
        assembly: partition
        areaM2: 33
      - { id: top-unit-3-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - id: top-unit-3-roof
        kind: roof
        assembly: roof
        areaM2: 89.1
        outline: [[0, 9.9, 15], [11, 9.9, 15], [11, 18, 15], [0, 18, 15]]
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: top-unit-4
    label: Top floor, dwelling unit 4
    storey: 5
    volumeM3: 267.3
    spaces: [{ id: top-unit-4-space, type: dwelling-unit, areaM2: 89.1, outdoorAir: { lpsPerM2: 0.3 } }]
    surfaces:
      - id: top-unit-4-right-wall
        kind: wall
        assembly: wall
        areaM2: 24.3
        facing: 90
        openings:
          - id: top-unit-4-right-wall-windows
            type: window
            areaM2: 6.8
            outline: [[22, 9.9, 13.08], [22, 18, 13.08], [22, 18, 13.92], [22, 9.9, 13.92]]
        outline: [[22, 9.9, 12], [22, 18, 12], [22, 18, 15], [22, 9.9, 15]]
      - id: top-unit-4-back-wall
        kind: wall
        assembly: wall
        areaM2: 33
        facing: 0
        openings:
          - id: top-unit-4-back-wall-windows
            type: window
            areaM2: 9.24
            outline: [[22, 18, 13.08], [11, 18, 13.08], [11, 18, 13.92], [22, 18, 13.92]]
        outline: [[22, 18, 12], [11, 18, 12], [11, 18, 15], [22, 18, 15]]
      - id: top-unit-4-to-corridor
        kind: wall
        beyond: block
        block: top-corridor
        assembly: partition
        areaM2: 33
      - { id: top-unit-4-floor, kind: floor, areaM2: 89.1, beyond: adiabatic, assembly: deck }
      - id: top-unit-4-roof
        kind: roof
        assembly: roof
        areaM2: 89.1
        outline: [[11, 9.9, 15], [22, 9.9, 15], [22, 18, 15], [11, 18, 15]]
    hvac: { system: room-units, ventilation: outdoor-air }
  - id: top-corridor
    label: Top floor, corridor
    storey: 5
    volumeM3: 118.8
    spaces:
      - id: top-corridor-space
        type: corridor-narrow
        areaM2: 39.6
        outdoorAir: { lpsPerM2: 0.3 }
        lighting: { densityWPerM2: 5 }
    surfaces:
      - id: top-corridor-right-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 90
        openings:
          - id: top-corridor-right-wall-windows
            type: window
            areaM2: 1.51
            outline: [[22, 8.1, 13.08], [22, 9.9, 13.08], [22, 9.9, 13.92], [22, 8.1, 13.92]]
        outline: [[22, 8.1, 12], [22, 9.9, 12], [22, 9.9, 15], [22, 8.1, 15]]
      - id: top-corridor-left-wall
        kind: wall
        assembly: wall
        areaM2: 5.4
        facing: 270
        openings:
          - id: top-corridor-left-wall-windows
            type: window
            areaM2: 1.51
            outline: [[0, 9.9, 13.08], [0, 8.1, 13.08], [0, 8.1, 13.92], [0, 9.9, 13.92]]
        outline: [[0, 9.9, 12], [0, 8.1, 12], [0, 8.1, 15], [0, 9.9, 15]]
      - { id: top-corridor-floor, kind: floor, areaM2: 39.6, beyond: adiabatic, assembly: deck }
      - id: top-corridor-roof
        kind: roof
        assembly: roof
        areaM2: 39.6
        outline: [[0, 8.1, 15], [22, 8.1, 15], [22, 9.9, 15], [0, 9.9, 15]]
    hvac: { ventilation: outdoor-air, baseboards: { source: electric } }

airSystems:
  - id: room-units
    supplyFan: { pressurePa: 150, efficiency: 0.35 }
    fanOperation: cycling
    label: Water-to-air heat pumps
    type: water-source
    heatPump: { waterLoop: loop, cop: 3.5 }
    heating: { source: electric }
    cooling: { source: direct-expansion, waterLoop: loop, eer: 16 }
    sequenceOfOperation: Drawing M-501
  - id: outdoor-air
    label: Outdoor air unit
    type: dedicated-outdoor-air
    supplyFan: { pressurePa: 500, efficiency: 0.5 }
    heating: { source: electric }
    heatRecovery: { sensibleEffectiveness: 0.65 }
    sequenceOfOperation: Drawing M-501

waterLoops:
  - id: loop
    label: Heat pump loop
    pumps: [{ id: loop-pump, headKpa: 180, control: variable-speed }]
    source: ground
    leastFlowShare: 0.3

serviceWater:
  - id: hot-water
    label: Service water
    heaters:
      - { id: water-heater, storageL: 180, source: electric, standbyLossW: 55, count: 20, inputKw: 3, inlet: bottom }
    description: A tank in each dwelling
    pipes: [{ id: hot-water-pipes, diameterMm: 25, insulationMm: 38, conductivityWPerMK: 0.036 }]
    fixtures:
      - { id: lavatories, kind: lavatory, count: 20, flowLpm: 5.7 }
      - { id: showers, kind: shower, count: 20, flowLpm: 7.6 }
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
  hours: { from: 0, to: 24 }
  controls: { shutOff: continuous-use, controlledAreaM2: 40 }
  exterior:
    zone: 3
    backupHours: 24
    uses:
      - { id: entrance-lights, use: main-entry, lengthM: 1.8, powerW: 120, control: photosensor, duskToDawn: true }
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
  pipes: [{ id: loop-pipes, fluidC: 15, diameterMm: 50, insulationMm: 25, conductivityWPerMK: 0.035 }]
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
    dwellingControls: true
    heatPumpControls: true
    seasonalPumps: not-applicable

electrical:
  capacityKva: 225
  feederDropPercent: 1.5
  branchDropPercent: 2.5
  documents: Drawings E-101 to E-104
  declarations: { transformers: true, motors: true, tenantMetering: true }
