rules:
  - id: thickness
    clause: "2.1"
    title: Least thickness
    note: A thinner shell is hard to cast.
    for_each: zone
    require: office_depth >= office_least
    curve: {of: office_depth, up_to: 2 * office_least}
    remedy: thickness {h:down}; at least {office_least:up}
    examples:
      - {status: pass, utilisation: 1, why: at the limit}
      - {given: {h: 4 in}, status: fail, utilisation: 1.25}
      - {given: {h: missing}, status: incomplete}

  - id: spacing
    clause: "3.1"
    title: Largest spacing
    for_each: bar_group
    let:
      s_office: office_spacing(use == "tank", db, office_finish) -- spacing allowed
    prefer: spacing <= s_office
    remedy: spacing {spacing}; at most {s_office}
    example_base: {db: 0.5 in}
    examples:
      - {given: {use: roof, spacing: 6 in}, status: pass, utilisation: 0.5, values: {s_office: 12 in}}
      - {given: {use: tank, spacing: 10 in}, status: advisory, utilisation: 1.25}

  - id: steel
    clause: "3.2"
    title: Steel in all
    for_each: zone
    let:
      A_all: {is: sum(As for bar_group where abs(z) < h) as area_per_width, means: all the steel, symbol: A_o}
    require: A_all >= 0.004 * h
    ratio: false
    remedy: add steel
    examples:
      - {given: {bar_group: [{As: 0.12 in2/ft, z: 1 in}, {As: 0.24 in2/ft, z: -1 in}]}, status: pass}
      - {given: {bar_group: [{As: 0.12 in2/ft, z: 0 in}]}, status: fail}

  - id: compression
    clause: "4.1"
    title: Compression at service load
    for_each: service_row
    applies_when: N2 < 0
    otherwise: The zone has no compression.
    let:
      office_half: 0.5 * office_stress -- half of it
      office_whole: 2 * office_half -- all of it
    show: office_root
    stages: [office_half, office_whole]
    rank_by: office_stress
    require: office_whole <= office_compression
    remedy: thicken to {-N2 / office_compression as length:up}
    example_base: {Ny: 0 kip/ft, Nxy: 0 kip/ft, fc: 4000 psi}
    examples:
      - {given: {Nx: -18 kip/ft}, status: pass, utilisation: 0.5}
      - {given: {Nx: -45 kip/ft}, status: fail, utilisation: 1.25}
      - {given: {Nx: 1 kip/ft}, status: not_applicable}

  - id: tension
    clause: "4.2"
    title: Factored tension
    for_each: [factored_row]
    vary: {angle: {x: 0 deg, y: 90 deg}}
    require: office_along(angle) <= (20 kip/ft if not overridden("office_finish") else 10 kip/ft)
    remedy: thicken the shell
    example_base: {Nx: 0 kip/ft}
    examples:
      - {given: {Ny: 10 kip/ft}, status: pass, utilisation: 0.5}
      - {given: {Ny: 30 kip/ft}, status: fail, utilisation: 1.5}

  - id: sag
    clause: "4.3"
    title: Deflection
    topic: deflection
    like: aci318.2-25/deflection
    examples:
      - {given: {deflection_limit: 30 mm, elastic_deflection: 10 mm}, status: pass, utilisation: 1}
      - {given: {deflection_limit: 30 mm, elastic_deflection: 20 mm}, status: fail, utilisation: 2}

  - id: pour-plan
    clause: "7.1"
    title: Plan for the pour
    attest: The plan for the pour has been reviewed.
    examples:
      - {status: needs_attestation}
      - {attested: pour-plan, status: attested}

  - id: method
    clause: "7.2"
    title: Method of work
    parts:
      - {part: roofs, applies_when: use == "roof", otherwise: This is no roof., accept: Any method will do.}
      - {part: bins, applies_when: use == "bin" and not attested("pour-plan"), incomplete: The manual has no method for bins.}
      - {part: survey, applies_when: use == "tank" and not given(surveyed_deviation), attest: The shape was checked by eye., needs: surveyed_deviation}
    examples:
      - {given: {use: roof}, part: roofs, status: pass}
      - {given: {use: bin}, part: bins, status: incomplete}
      - {given: {use: tank}, part: survey, status: incomplete}
