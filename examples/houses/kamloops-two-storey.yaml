# yaml-language-server: $schema=../../docs/house.schema.json
#
# A fictitious two-storey house over a heated basement, with a gas furnace. It meets Step 3.
lintel: 1
kind: house
name: Sagebrush two-storey (fictitious)

site:
  location: Kamloops, BC

# 10 m by 7.5 m inside, with the long sides facing south and north.
building:
  bedrooms: 3
  storeys: 2
  floorAreaM2: 150
  basementAreaM2: 75
  volumeM3: 600
  heightM: 6

# Areas are gross: the windows and doors in a wall are taken out for you.
# 2 × 6 studs with batts, and 38 mm of mineral wool outside.
walls:
  - { id: south, facing: S, areaM2: 53, rsi: 3.9 }
  - { id: east, facing: E, areaM2: 39.8, rsi: 3.9 }
  - { id: north, facing: N, areaM2: 53, rsi: 3.9 }
  - { id: west, facing: W, areaM2: 39.8, rsi: 3.9 }
  - { id: rim-joist, kind: rim-joist, encloses: basement, areaM2: 10.5, rsi: 3.9 }

ceilings:
  - { id: attic, kind: attic, areaM2: 75, rsi: 9.5, slopeDeg: 22 }

foundations:
  - id: basement
    kind: basement
    floor: { areaM2: 75, rsi: 2, edgeRsi: 0.9 }
    walls:
      - { id: basement-wall, lengthM: 35, heightM: 2.4, depthM: 1.9, rsi: 3.5, insulation: both }

# Double glazing with a low-emissivity coating. A window faces the way its wall does.
windows:
  - id: living-room
    in: south
    widthM: 2.4
    heightM: 1.5
    count: 2
    uValue: 1.4
    shgc: 0.35
  - id: south-bedrooms
    in: south
    widthM: 1.5
    heightM: 1.2
    count: 3
    uValue: 1.4
    shgc: 0.35
    overhang: { depthM: 0.6, gapM: 0.3 } # the eaves
  - { id: east-windows, in: east, widthM: 1.2, heightM: 1.2, count: 2, uValue: 1.4, shgc: 0.35 }
  - { id: north-windows, in: north, widthM: 1.2, heightM: 1.2, count: 4, uValue: 1.4, shgc: 0.35 }
  - { id: west-windows, in: west, widthM: 1.2, heightM: 1.2, count: 2, uValue: 1.4, shgc: 0.35 }

doors:
  - { id: front-door, in: north, widthM: 0.95, heightM: 2.1, uValue: 1.2 }
  - { id: garden-door, in: south, widthM: 0.9, heightM: 2.1, uValue: 1.2 }

airtightness:
  ach50: 2 # a target, until a blower door measures it

ventilation:
  distribution: own-ducts
  ventilators:
    - id: hrv
      supplyLps: 30
      exhaustLps: 30
      powerW: 40
      heatRecovery:
        - { outdoorC: 0, efficiency: 0.75 }
        - { outdoorC: -25, efficiency: 0.62 }

heating:
  system: { id: furnace, kind: furnace, fuel: natural-gas, efficiency: 0.96, capacityKw: 11 }
  circulationFan: { flowLps: 280, powerW: 140 }

hotWater:
  heaters:
    - {
        id: water-heater,
        kind: tankless,
        fuel: natural-gas,
        efficiency: 0.95,
        rating: uef,
        inputKw: 44,
        location: basement,
      }
