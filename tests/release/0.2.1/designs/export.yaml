# A program's workbook, the engineer's own combinations, and steel placed by its area.
format: 1
project: {name: Export}
standards: [iass-1979]
units: si
construction: site-precast
concrete: {fc: 35 MPa, density: 24 kN/m3, aggregate: 14 mm}
steel: {fy: 420 MPa}
zones:
  - name: shell
    thickness: 0,15 m
    bars: [{z: 40 mm, angle: 0 deg, area: 750 mm2/m}, {z: -40 mm, angle: 0 deg, area: 750 mm2/m}, {z: 0 mm, angle: 90 deg, area: 900 mm2/m}]
forces:
  file: export.xlsx
  source: sap2000
  sheets: Element*
  cases: {DEAD: dead, EARTH: soil}
  permanent: [EARTH]
  combinations: {ULS: {DEAD: 1.35, EARTH: 1.5}}
  service_combinations: {SLS: {DEAD: 1, EARTH: 1}}
stability: {shape: eigenvalue, factor: 40, modulus: 28 GPa, buckles_as: shell, imperfection: 10 mm, deflection: 4 mm,
            fc_at_loading: 28 MPa}
