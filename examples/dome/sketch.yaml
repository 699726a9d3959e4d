# The dome before its rings, its remaining inputs and its attestations: nothing fails, and the
# verdict is incomplete. design.yaml is the finished one.
format: 1
project: {name: 120 ft dome with an oculus, number: EX-1}
standards: [aci318.2-25]
units: us
construction: cast-in-place

concrete: {fc: 4000 psi, density: 150 pcf, aggregate: 3/4 in}
steel: {fy: 60 ksi}

zones:
  - name: field
    thickness: 4 1/2 in
    exposure: {top: weather, bottom: interior}
    bars:
      - {face: middle, angle: 0 deg, size: No. 4, spacing: 10 in, lap: 36 in}
      - {face: middle, angle: 90 deg, size: No. 4, spacing: 10 in, lap: 36 in}
    splices: {stagger: 54 in, fraction: 1/3}
    edge_embedment: 18 in

  - name: edge
    thickness: 7 in
    exposure: {top: weather, bottom: interior}
    bars:
      - {face: top, angle: 0 deg, size: No. 4, spacing: 10 in, cover: 1 1/2 in, lap: 36 in}
      - {face: top, angle: 90 deg, size: No. 5, spacing: 9 in, lap: 44 in}
      - {face: bottom, angle: 0 deg, size: No. 4, spacing: 10 in, cover: 3/4 in, lap: 36 in}
      - {face: bottom, angle: 90 deg, size: No. 5, spacing: 9 in, lap: 44 in}
    splices: {stagger: 66 in, fraction: 1/3}
    edge_embedment: 24 in

forces:
  file: forces.csv
  moment_sign: bottom-tension
  cases: {D: dead, Lr: roof_live, S: snow, W: wind}
  snow_level: strength

stability:
  shape: sphere
  radius: 100 ft
  imperfection: 3/4 in
  deflection: 0.11 in
  fc_at_loading: 3500 psi
shape_tolerance: 1/2 in
