# yaml-language-server: $schema=../../docs/house.schema.json
#
# A fictitious bungalow on a slab, in zone 5. It meets the prescriptive path: check it with `--path prescriptive`.
lintel: 1
kind: house
name: Larch bungalow (fictitious)

site:
  location: Nelson, BC

# 12 m by 9 m inside.
building:
  bedrooms: 3
  storeys: 1
  floorAreaM2: 108
  volumeM3: 281

walls:
  - { id: south, facing: S, areaM2: 31.2, rsi: 3.9 }
  - { id: east, facing: E, areaM2: 23.4, rsi: 3.9 }
  - { id: north, facing: N, areaM2: 31.2, rsi: 3.9 }
  - { id: west, facing: W, areaM2: 23.4, rsi: 3.9 }

ceilings:
  - { id: attic, kind: attic, areaM2: 108, rsi: 10.5, slopeDeg: 22 }

foundations:
  - id: slab
    kind: slab
    exposedPerimeterM: 42
    floor: { areaM2: 108, rsi: 3.7, edgeRsi: 3.5 }

windows:
  - { id: living-room, in: south, widthM: 2.4, heightM: 1.5, count: 2, uValue: 1.1, shgc: 0.35 }
  - { id: east-windows, in: east, widthM: 1.2, heightM: 1.2, count: 2, uValue: 1.2, shgc: 0.3 }
  - { id: north-windows, in: north, widthM: 1.2, heightM: 1.2, count: 2, uValue: 1.2, shgc: 0.3 }
  - { id: west-window, in: west, widthM: 1.2, heightM: 1.2, uValue: 1.2, shgc: 0.3 }

doors:
  - { id: front-door, in: north, widthM: 0.95, heightM: 2.1, uValue: 2.4 } # solid wood: the one door allowed 2.6
  - { id: garden-door, in: south, widthM: 0.9, heightM: 2.1, uValue: 1.2 }

airtightness:
  ach50: 2.5 # this path needs no test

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
  system: { id: furnace, kind: furnace, fuel: natural-gas, efficiency: 0.96, capacityKw: 7 }
  circulationFan: { flowLps: 200, powerW: 100, efficientMotor: true }

hotWater:
  heaters:
    - { id: water-heater, kind: heat-pump, fuel: electricity, volumeL: 190, efficiency: 2.9 }

# What no model shows. The official checks these on the drawings.
declarations:
  thermalRatings: true
  insulationContinuity: true
  atticEaves: true
  accessHatches: true
  soilGas: true
  airBarrier: true
  airBarrierDetails: true
  sizingAndDucts: true
  dampers: true
  heatingPipes: not-applicable
  equipmentLocation: true
  thermostats: true
  humidifier: not-applicable
  gasFireplaces: not-applicable
  solarThermal: not-applicable
  hotWaterPipes: true
  tankControls: true
