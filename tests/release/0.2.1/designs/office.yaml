# The wall, with answers to the pack in ../packs/office.
format: 1
project: {name: Wall}
standards: [aci318.2-25, office]
construction: cast-in-place
concrete: {fc: 4000 psi, density: 150 pcf, aggregate: 3/4 in}
steel: {fy: 60 ksi}
zones:
  - name: wall
    thickness: 4 in
    exposure: {top: interior, bottom: interior}
    bars:
      - {face: middle, angle: 0 deg, size: No. 4, spacing: 10 in, lap: 36 in}
      - {face: middle, angle: 90 deg, size: No. 4, spacing: 10 in, lap: 36 in}
    splices: {stagger: 54 in, fraction: 1/4}
    edge_embedment: 24 in
forces: {file: wall.csv, moment_sign: bottom-tension, cases: {D: dead}}
deflection: {limit: 1 in, elastic: 0.2 in}
stability: {shape: sphere, radius: 50 ft, imperfection: 1/2 in, deflection: 0.1 in, fc_at_loading: 4000 psi}
shape_tolerance: 1/4 in
attestations:
  aci318.2-25/durability: &holds {by: Example Engineer, statement: It holds.}
  aci318.2-25/joints: *holds
  aci318.2-25/stability-scope: *holds
  aci318.2-25/equilibrium: *holds
  aci318.2-25/special-steel: *holds
  aci318.2-25/splice-count: *holds
  aci318.2-25/documents: *holds
  office/pour-plan: *holds
waivers:
  office/thickness: {by: Example Engineer, reason: Nobody walks on it.}
interpretations: {office_compression: 500 psi, office_finish: rough}
