# A dome on a ring beam, 20 ft above the ground. `site` writes its roof live, snow and wind cases.
# The site is made up. Nothing fails, and the verdict is incomplete until the attestations are given.
format: 1
project: {name: 100 ft dome in wind and snow, number: EX-5}
standards: [aci318.2-25]
units: us
construction: cast-in-place
concrete: {fc: 4000 psi, density: 150 pcf, aggregate: 3/4 in}
steel: {fy: 60 ksi}

analysis:
  shape: dome
  span: 100 ft
  rise: 20 ft
  base: ring
  extents: [{zone: field}, {zone: edge, length: 12 ft}]
  loads:
    D: {type: dead, self_weight: true, on_surface: 8 psf}

site:
  standard: asce7-22
  roof_live: true
  snow: {ground: 30 psf, exposure: 1.0, thermal: 1.2}
  wind: {speed: 115 mph, exposure: C, enclosure: enclosed, base_height: 20 ft}
anchorage: {shear: 1 kip/ft}  # of the guides at the bearings

zones:
  - name: field
    thickness: 4 1/2 in
    exposure: {top: weather, bottom: interior}
    bars:
      - {face: middle, angle: 0 deg, size: No. 4, spacing: 10 in, lap: 36 in}
      - {face: middle, angle: 90 deg, size: No. 4, spacing: 10 in, lap: 36 in}
    splices: &splices {stagger: 66 in, fraction: 1/3}
    edge_embedment: 18 in
  - name: edge
    thickness: 6 in
    exposure: {top: weather, bottom: interior}
    bars:
      - {face: top, angle: 0 deg, size: No. 4, spacing: 10 in, cover: 1 1/2 in, lap: 36 in}
      - {face: top, angle: 90 deg, size: No. 4, spacing: 7 in, lap: 36 in}
      - {face: bottom, angle: 0 deg, size: No. 4, spacing: 10 in, cover: 3/4 in, lap: 36 in}
      - {face: bottom, angle: 90 deg, size: No. 4, spacing: 7 in, lap: 36 in}
    splices: *splices
    edge_embedment: 24 in
members:
  - {name: base ring, kind: ring, width: 30 in, depth: 20 in, exposure: weather, cover: 2 in, stirrups: {size: No. 4, spacing: 8 in},
     bars: [{face: top, count: 5, size: No. 7}, {face: bottom, count: 5, size: No. 7}]}
stability: {imperfection: 3/4 in, fc_at_loading: 3500 psi}
shape_tolerance: 1/2 in
deflection: {limit: 1 in}
