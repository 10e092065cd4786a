# yaml-language-server: $schema=../../docs/house.schema.json
# A fictitious side-by-side duplex. Each half has its own systems, and the wall between them is left out.
lintel: 1
kind: house
name: Kelowna duplex
site: { location: 'Kelowna, BC' }
building: { type: semi-detached, bedrooms: 3, storeys: 2, floorAreaM2: 140, volumeM3: 370 }
walls:
  - { id: west-walls, areaM2: 128, assembly: 2x6-406-r22, layers: &board [{ material: xps, thicknessMm: 38 }] }
ceilings:
  - { id: west-attic, kind: attic, areaM2: 70, slopeDeg: 22, assembly: attic-cellulose-400 }
foundations:
  - {
      id: west-slab,
      kind: slab,
      exposedPerimeterM: 24,
      floor: &slab { areaM2: 70, assembly: slab-xps-75, edgeRsi: 1.7 },
    }
windows:
  - { id: west-front, in: west-walls, facing: S, widthM: 1.8, heightM: 1.4, count: 4, uValue: 1.2, shgc: 0.35 }
  - { id: west-back, in: west-walls, facing: N, widthM: 1.5, heightM: 1.2, count: 4, uValue: 1.2, shgc: 0.35 }
doors:
  - { id: west-door, in: west-walls, widthM: 0.9, heightM: 2.1, count: 2, uValue: 1.1 }
airtightness: { ach50: 2, test: unguarded }
ventilation:
  ventilators:
    - &hrv
      id: west-hrv
      supplyLps: 30
      exhaustLps: 30
      powerW: 40
      heatRecovery: [{ outdoorC: 0, efficiency: 0.75 }, { outdoorC: -25, efficiency: 0.62 }]
heating:
  system: { id: west-baseboards, kind: baseboard, fuel: electricity, efficiency: 1 }
  heatPump: { id: west-heat-pump, source: air, ducted: false, capacityKw: 5, hspf: 9, cutoff: -25 }
hotWater:
  heaters: [{ id: west-tank, kind: storage, fuel: electricity, volumeL: 180, efficiency: 0.92 }]

parts:
  - id: east
    building: { type: semi-detached, bedrooms: 2, storeys: 2, floorAreaM2: 120, volumeM3: 320 }
    walls:
      - { id: east-walls, areaM2: 117, assembly: 2x6-406-r22, layers: *board }
    ceilings:
      - { id: east-attic, kind: attic, areaM2: 60, slopeDeg: 22, assembly: attic-cellulose-400 }
    foundations:
      - { id: east-slab, kind: slab, exposedPerimeterM: 22, floor: { <<: *slab, areaM2: 60 } }
    windows:
      - { id: east-front, in: east-walls, facing: S, widthM: 1.8, heightM: 1.4, count: 4, uValue: 1.2, shgc: 0.35 }
      - { id: east-back, in: east-walls, facing: N, widthM: 1.5, heightM: 1.2, count: 3, uValue: 1.2, shgc: 0.35 }
    doors:
      - { id: east-door, in: east-walls, widthM: 0.9, heightM: 2.1, count: 2, uValue: 1.1 }
    airtightness: { ach50: 2.4, test: unguarded }
    ventilation:
      ventilators: [{ <<: *hrv, id: east-hrv }]
    heating:
      system: { id: east-baseboards, kind: baseboard, fuel: electricity, efficiency: 1 }
    hotWater:
      heaters: [{ id: east-tank, kind: storage, fuel: electricity, volumeL: 180, efficiency: 0.92 }]

# Made-up prices. They give the energy cost, and have no bearing on the verdict.
tariffs:
  - fuel: electricity
    label: Fictitious residential rate
    billedIn: kWh
    dailyCharge: 0.45
    energyRates:
      - { firstBlocks: [{ blockWidth: 1350, price: 0.11 }], price: 0.14 }
