schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2024.07"
trains:
  - id: G1
    formation: [engine, wagon, wagon]
vehicles:
  - id: engine
    name: Fictional diesel
    vehicle_type: traction unit
    power_type: diesel
    length: 15
    mass: 60
    speed_limit: 90
    base_resistance: 2.5
    air_resistance: 6
    tractive_effort:
      - [0, 180000]
      - [30, 120000]
      - [90, 40000]
  - id: wagon
    vehicle_type: freight
    length: 12.5
    mass: 14
    load_limit: 26
    speed_limit: 100
    base_resistance: 1.5
    air_resistance: 4
