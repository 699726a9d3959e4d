# A post-tensioned water tank wall on a hinged base. shellproof finds the forces. The attestations
# are examples: nobody has answered them for a real tank.
format: 1
project: {name: Post-tensioned water tank, number: EX-3}
standards: [aci318.2-25, aci350-06]
units: si
construction: cast-in-place
use: tank

concrete: {fc: 40 MPa, density: 2400 kg/m3, aggregate: 20 mm, exposure_classes: [F1, W2]}
steel: {fy: 420 MPa}

analysis:
  shape: tank
  radius: 12 m
  height: 7 m
  base: hinged
  loads:                      # full (D + F + H), empty (D + H) and the leak test (D + F), each with P
    D: {type: dead, self_weight: true}
    F: {type: fluid, density: 1000 kg/m3}
    H: {type: soil, density: 950 kg/m3, depth: 2 m, side: outside}
    # The hoops' effective force over the radius: 140 mm² × 1150 MPa / 0.2 m / 12 m.
    P: {type: prestress, pressure: 67.08 kPa, side: outside}

prestress:
  in_forces: total            # case P holds the hoop compression, and the bending that the base induces
  fpy: 1670 MPa
  Ep: 195 GPa
  fci: 28 MPa

zones:
  - name: wall
    thickness: 250 mm
    exposure: {top: ground, bottom: weather}
    bars:
      - {face: top, angle: 0 deg, size: 16 mm, spacing: 150 mm, cover: 55 mm, lap: 750 mm}
      - {face: top, angle: 90 deg, size: 12 mm, spacing: 200 mm, lap: 750 mm}
      - {face: bottom, angle: 0 deg, size: 16 mm, spacing: 125 mm, cover: 55 mm, lap: 750 mm}
      - {face: bottom, angle: 90 deg, size: 12 mm, spacing: 200 mm, lap: 750 mm}
    tendons:
      - angle: 90 deg
        z: 0 mm
        size: 0.6 in
        spacing: 200 mm
        bonded: false
        duct: 20 mm
        jacking_stress: 1440 MPa
        losses: {friction: 110 MPa, anchorage_slip: 40 MPa, elastic_shortening: 10 MPa,
                 creep: 40 MPa, shrinkage: 55 MPa, relaxation: 35 MPa}
    splices: {stagger: 900 mm, fraction: 1/3}
    edge_embedment: none      # the hinge is a bearing in a groove

stability: {imperfection: 20 mm, fc_at_loading: 28 MPa}
shape_tolerance: 15 mm
deflection: {limit: 10 mm}

attestations:
  aci318.2-25/durability: {by: &engineer Example Engineer, statement: "The mix meets classes F1 and W2."}
  aci318.2-25/joints: {by: *engineer, statement: "The wall has no column joint or precast connection."}
  aci318.2-25/stability-scope: {by: *engineer, statement: "The wall is a true cylinder on a rigid base."}
  aci318.2-25/prestress-buckling: {by: *engineer, statement: "The sheaths fit the strand, so it bears on the wall all round."}
  aci318.2-25/prestress-analysis: {by: *engineer, statement: "The stressing sequence, the anchorages and the radial force are on the tendon sheets."}
  aci318.2-25/special-steel: {by: *engineer, statement: "Buttresses and pipe openings have their own steel."}
  aci318.2-25/splice-count: {by: *engineer, statement: "Vertical bars run the full height."}
  aci318.2-25/documents: {by: *engineer, statement: "The drawings and the specification hold these items."}
  aci350-06/concrete: {by: *engineer, statement: "The specification limits w/cm to 0.40."}
  aci350-06/prestress: {by: *engineer, statement: "The compression in the full tank and the protection of the strand are on the tendon sheets."}
  aci350-06/shrinkage-steel: {by: *engineer, statement: "The hoops are prestressed, and the bearing lets the wall shrink."}
  aci350-06/min-thickness: {by: *engineer, statement: "The thickness of the prestressed wall is on the tendon sheets."}
