# yaml-language-server: $schema=../../docs/house.schema.json
#
# A fictitious all-electric house on an insulated slab, with a heat pump. It goes beyond Step 3.
lintel: 1
kind: house
name: Garry oak cottage (fictitious)

site:
  location: Victoria, BC

# 11 m by 7 m inside.
building:
  bedrooms: 3
  storeys: 2
  floorAreaM2: 154
  volumeM3: 410
  thermalMass: medium

# 2 × 6 studs with batts, and 100 mm of mineral wool outside.
walls:
  - { id: south, facing: S, areaM2: 58.3, rsi: 5.6 }
  - { id: east, facing: E, areaM2: 37.1, rsi: 5.6 }
  - { id: north, facing: N, areaM2: 58.3, rsi: 5.6 }
  - { id: west, facing: W, areaM2: 37.1, rsi: 5.6 }

ceilings:
  - { id: roof, kind: flat, areaM2: 77, rsi: 8.8 }

foundations:
  - id: slab
    kind: slab
    exposedPerimeterM: 36
    floor: { areaM2: 77, rsi: 3.7, edgeRsi: 2.6 }

# Triple glazing. `&triple` names the two figures, and `<<: *triple` uses them again.
windows:
  - id: living-room
    in: south
    widthM: 2.4
    heightM: 2.1
    count: 2
    <<: &triple { uValue: 0.9, shgc: 0.38 }
    overhang: { depthM: 0.9, gapM: 0.4 }
  - { id: south-bedrooms, in: south, widthM: 1.5, heightM: 1.2, count: 3, <<: *triple }
  - { id: east-windows, in: east, widthM: 1.2, heightM: 1.2, count: 2, <<: *triple }
  - { id: north-windows, in: north, widthM: 0.9, heightM: 1.2, count: 3, <<: *triple }
  - { id: west-windows, in: west, widthM: 1.2, heightM: 1.2, count: 2, <<: *triple }

doors:
  - { id: front-door, in: north, widthM: 0.95, heightM: 2.1, uValue: 1 }

airtightness:
  ach50: 0.9
  basis: tested

ventilation:
  distribution: own-ducts
  ventilators:
    - id: hrv
      supplyLps: 30
      exhaustLps: 30
      powerW: 28
      heatRecovery:
        - { outdoorC: 0, efficiency: 0.84 }
        - { outdoorC: -25, efficiency: 0.68 }

# One ductless unit heats and cools. Baseboards back it up.
heating:
  heatPump: { id: mini-split, source: air, ducted: false, capacityKw: 5.3, cop: 3.8 }
  system: { id: baseboards, kind: baseboard, fuel: electricity, efficiency: 1, capacityKw: 4 }

cooling: { id: mini-split-cooling, kind: ductless, capacityKw: 5.3, seer: 20 }

hotWater:
  heaters:
    - { id: water-heater, kind: heat-pump, fuel: electricity, efficiency: 3.2, rating: uef, volumeL: 250 }
  drainWaterRecovery: { effectiveness: 0.45, showersAboveGround: 2, showersServed: 2 }
