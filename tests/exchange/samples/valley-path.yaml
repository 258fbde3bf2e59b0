schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2024.07"
paths:
  - id: valley
    description: Mühltal
    points_of_interest:
      - position: 2500.0
        label: Signal
        measure: rear
    characteristic_sections:
      - position: 1000.0
        speed: 80
        resistance: 0.0
      - position: 2000.0
        speed: 80
        resistance: 12.5
      - position: 4000.0
        speed: 50
        resistance: -5.0
      - position: 6000.0
        speed: 50
        resistance: 0.0
