# A firm's own rules:  shellproof check examples/dome/design.yaml --rules examples/firm-rules
pack:
  id: example-firm
  title: Example Firm's rules for shell roofs
  version: "1"

interpretations:
  office_compression:
    default: 600 psi
    range: [100 psi, 2000 psi]
    means: greatest membrane compression at service load
    reason: Low stress keeps creep small.

rules:
  - id: walkable-spacing
    clause: Office manual 4.2
    title: Bars close enough to walk on
    for_each: bar_group
    let:
      s_max: min(24 * db, 12 in) -- largest spacing
    require: spacing <= s_max
    remedy: spacing {spacing}; at most {s_max:down}
    examples:
      - {given: {db: 0.5 in, spacing: 12 in}, status: pass, utilisation: 1}
      - {given: {db: 0.375 in, spacing: 12 in}, status: fail, utilisation: 1.333}

  - id: service-compression
    clause: Office manual 4.5
    title: Membrane compression at service load
    for_each: service_row
    applies_when: N2 < 0
    otherwise: The zone has no compression.
    require: -N2 / h <= office_compression
    remedy: compression {-N2 / h:up}; at most {office_compression}. Thicken to {-N2 / office_compression as length:up}
    example_base: {h: 4 in, Ny: 0 kip/ft, Nxy: 0 kip/ft}
    examples:
      - {given: {Nx: -14.4 kip/ft}, status: pass, utilisation: 0.5}
      - {given: {Nx: -36 kip/ft}, status: fail, utilisation: 1.25}
      - {given: {Nx: 1 kip/ft}, status: not_applicable}

  - id: pour-plan
    clause: Office manual 7.1
    title: Plan for the pour
    attest: The contractor's plan for the pour has been reviewed.
    examples: [{status: needs_attestation}]
