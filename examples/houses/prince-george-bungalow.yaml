# yaml-language-server: $schema=../../docs/house.schema.json
#
# A fictitious bungalow over a heated crawl space, with a gas boiler. It fails Step 3 because of its windows.
# Change their `uValue` from 2.9 to 1.1, and it passes.
lintel: 1
kind: house
name: Spruce ridge bungalow (fictitious)

site:
  location: Prince George, BC

# 14 m by 9 m inside. The crawl space counts towards the volume, but not the floor area.
building:
  bedrooms: 3
  storeys: 1
  floorAreaM2: 126
  volumeM3: 490

# 2 × 6 studs with batts, and 50 mm of foam board outside.
walls:
  - { id: south, facing: S, areaM2: 37.8, rsi: 4.6 }
  - { id: east, facing: E, areaM2: 24.3, rsi: 4.6 }
  - { id: north, facing: N, areaM2: 37.8, rsi: 4.6 }
  - { id: west, facing: W, areaM2: 24.3, rsi: 4.6 }
  - { id: rim-joist, kind: rim-joist, encloses: crawl-space, areaM2: 13.8, rsi: 4.6 }

ceilings:
  - { id: attic, kind: attic, areaM2: 126, rsi: 10.5, slopeDeg: 18 }

foundations:
  - id: crawl-space
    kind: crawlspace
    floor: { areaM2: 126, rsi: 2 }
    walls:
      - { id: crawl-space-wall, lengthM: 46, heightM: 0.9, depthM: 0.7, rsi: 3.9, insulation: both }

# Double glazing in metal frames. `&glazing` names the two figures, and `<<: *glazing` uses them again.
windows:
  - id: living-room
    in: south
    widthM: 2.4
    heightM: 1.8
    count: 3
    <<: &glazing { uValue: 2.9, shgc: 0.4 }
    overhang: { depthM: 0.6, gapM: 0.3 }
  - { id: east-windows, in: east, widthM: 1.5, heightM: 1.2, count: 2, <<: *glazing }
  - { id: north-windows, in: north, widthM: 1.5, heightM: 1.2, count: 3, <<: *glazing }
  - { id: west-windows, in: west, widthM: 1.5, heightM: 1.2, count: 2, <<: *glazing }

doors:
  - { id: front-door, in: north, widthM: 0.95, heightM: 2.1, uValue: 1.2 }
  - { id: side-door, in: east, widthM: 0.9, heightM: 2.1, uValue: 1.2 }

airtightness:
  ach50: 2

ventilation:
  ventilators:
    - id: hrv
      supplyLps: 30
      exhaustLps: 30
      powerW: 40
      heatRecovery:
        - { outdoorC: 0, efficiency: 0.75 }
        - { outdoorC: -25, efficiency: 0.62 }

heating:
  system: { id: boiler, kind: boiler, fuel: natural-gas, efficiency: 0.95, capacityKw: 14, pumpW: 45 }

hotWater:
  heaters:
    - { id: water-heater, kind: tankless, fuel: natural-gas, efficiency: 0.95, rating: uef, inputKw: 44 }
