rules:
  - id: cover
    clause: 7.2.1 to 7.2.4
    title: Concrete cover
    topic: cover
    note: Each group is checked against both faces.
    for_each: [bar_group, face]
    require: clear_cover >= required_cover
    remedy: cover {clear_cover:down} at the {face_name} face; at least {required_cover:up}
    example_base: {bar_group: [{}], z: 0.75 in}
    examples:
      - {status: pass, utilisation: 0.5, why: 1 in of cover}
      - {given: {exposure: weather}, status: fail, utilisation: 1.5}
      - {given: {exposure: ground, z: 0.25 in}, status: pass, utilisation: 1}
      - {given: {exposure: corrosive, construction: site-precast}, status: fail, utilisation: 1.5}
      - {given: {db: 0.75 in, z: -0.625 in}, status: pass, utilisation: 0.75}
      - {given: {db: 0.75 in, z: 0.625 in, exposure: weather}, status: fail, utilisation: 2}
      - {given: {db: 16 mm, h: 116 mm, z: 0 mm, exposure: weather}, status: pass, utilisation: 0.762}
      - {given: {db: 17 mm, h: 117 mm, z: 0 mm, exposure: weather}, status: fail, utilisation: 1.016}
      - {given: {fire_cover: 1.25 in}, status: fail, utilisation: 1.25}
      - {given: {construction: precast}, status: pass, utilisation: 0.375}
      - {given: {construction: precast, exposure: weather}, status: fail, utilisation: 1.25}
      - {given: {construction: precast, db: 0.75 in, z: 0.625 in}, status: pass, utilisation: 0.625}
      - {given: {construction: precast, db: 1.41 in, z: 0.295 in, exposure: weather}, status: fail, utilisation: 1.5}
      - {given: {construction: precast, db: 1.42 in, exposure: weather}, status: incomplete, why: the table has no row}
      - {given: {z: 1.9 in}, status: fail, why: the bar stands out of the face}

  - id: cover-corrosive
    clause: 7.2.5.1
    title: More cover in corrosive surroundings
    note: The rule `cover` applies the values for weather. ACI 318 20.5.1.4 gives no number for the increase.
    for_each: zone
    applies_when: any(exposure == "corrosive" for face)
    otherwise: No face is declared corrosive.
    attest: The cover is increased, or other protection given, as the corrosive exposure needs.
    examples:
      - {given: {exposure: corrosive}, status: needs_attestation}
      - {given: {exposure: weather}, status: not_applicable}

  - id: development
    clause: 7.3.1
    title: Development length
    for_each: bar_group
    applies_when: given(available_length)
    otherwise: No available length is given.
    require: available_length >= ld
    remedy: available length {available_length}; at least {ld:up}
    example_base: {bar_group: [{}], available_length: 24 in}
    examples:
      - {given: {available_length: missing}, status: not_applicable}
      - {status: pass, utilisation: 0.5, values: {ld_basic: 11.38 in}, why: the floor of 12 in governs}
      - {given: {z: 1.25 in}, status: pass, values: {ld: 18.97 in}, why: X = 1.5}
      - {given: {layer_spacing: 2 in}, status: pass, values: {ld: 14.23 in}, why: X = 2}
      - {given: {db: 0.75 in}, status: pass, values: {ld: 17.08 in}}
      - {given: {db: 20 mm}, status: pass, values: {ld: 22.41 in}}
      - {given: {fc: 12100 psi, db: 0.75 in, z: 1.25 in}, status: fail, values: {ld: 27 in}}
      - {given: {fy: 420 MPa}, status: pass, values: {ld_basic: 11.56 in}}
      - {given: {fy: 61 ksi}, status: pass, values: {ld: 13.31 in}}
      - {given: {fy: 80 ksi}, status: pass, values: {ld: 17.46 in}}
      - {given: {fy: 81 ksi}, status: pass, values: {ld: 19.98 in}}
      - {given: {fy: 690 MPa}, status: fail, values: {ld: 24.68 in}}
      - {given: {fy: 101 ksi}, status: incomplete}
      - {given: {epoxy: "true", z: 0.25 in, layer_spacing: 3.5 in}, status: pass, values: {ld: 13.66 in}}
      - {given: {epoxy: "true", z: 0.26 in}, status: pass, values: {ld: 17.08 in}}
      - {given: {epoxy: "true", layer_spacing: 3.4 in}, status: pass, values: {ld: 17.08 in}}
      - {given: {density: 135 pcf}, status: pass, values: {ld: 15.18 in}}
      - {given: {density: 136 pcf}, status: pass, values: {ld: 12 in}}
      - {given: {h: 14 in, z: 5.25 in}, status: pass, values: {ld: 12 in}}
      - {given: {h: 14 in, z: 5.3 in}, status: pass, values: {ld: 14.8 in}}
      - {given: {bar_form: plain-bar}, status: incomplete}
      - why: "PCA Notes, Ex. 4.3: a No. 8 top bar with (1.165 + 0.8)/1 = 1.965"
        given: {db: 1 in, is_top_bar: "true", confinement: "1.965", available_length: 47 in}
        status: fail
        values: {ld: 47 in}
      - why: "PCA Notes, Ex. 4.1"
        given: {db: 1.128 in, h: 6 in, is_top_bar: "true", epoxy: "true", density: 110 pcf, available_length: 73 in}
        status: pass
        values: {ld: 72.8 in}

  - id: lap-length
    clause: 7.3.2, 7.3.2(a)
    title: Length of laps
    topic: lap length
    parts:
      - for_each: bar_group
        applies_when: is_lapped
        otherwise: The group has no laps.
        require: lap >= code_lap
        remedy: lap {lap}; at least {code_lap:up}
      - part: bar size
        for_each: bar_group
        applies_when: is_lapped and db > largest_lapped_bar
        require: db <= largest_lapped_bar
        ratio: false
        remedy: bars above No. 11 may not be lapped; use mechanical or welded splices
    example_base: {bar_group: [{}], lap: 18 in}
    examples:
      - {status: pass, utilisation: 1, why: 1.2 × 1.3 × 11.38 = 17.76 in}
      - {given: {z: 1.25 in}, status: fail, utilisation: 1.644, why: 1.56 × 18.97 in}
      - {given: {db: 1.41 in, h: 10 in, lap: 70 in}, status: pass, utilisation: 0.8943, why: 1.56 × 40.13 in}
      - {given: {db: 1.42 in, h: 10 in, lap: 70 in}, status: fail}
      - {given: {lap: missing}, status: incomplete}
      - {given: {is_lapped: "false"}, status: not_applicable}

  - id: splice-count
    clause: 7.3.2(b)
    title: Number of splices
    applies_when: any(has_laps for zone)
    otherwise: No group has laps.
    attest: The main tension steel has as few splices as is practical.
    examples:
      - {status: needs_attestation}
      - {given: {is_lapped: "false"}, status: not_applicable}

  - id: lap-stagger
    clause: 7.3.2(c)
    title: Stagger of laps
    topic: stagger of laps
    for_each: bar_group
    applies_when: is_lapped
    otherwise: The group has no laps.
    require: stagger >= ld
    remedy: stagger {stagger}; at least {ld:up}
    examples:
      - {given: {stagger: 1 ft}, status: pass, utilisation: 1}
      - {given: {stagger: 1 ft, z: 1.25 in}, status: fail, utilisation: 1.581}
      - {given: {is_lapped: "false"}, status: not_applicable}

  - id: lap-fraction
    clause: 7.3.2(c)
    title: Share of the steel spliced at one section
    topic: share spliced
    for_each: zone
    applies_when: has_laps
    otherwise: No group of the zone has laps.
    require: splice_fraction <= 1 / 3
    remedy: share spliced {splice_fraction}; at most 1/3
    examples:
      - {given: {splice_fraction: 1/3}, status: pass, utilisation: 1}
      - {given: {splice_fraction: 1/2}, status: fail, utilisation: 1.5}
      - {given: {is_lapped: "false"}, status: not_applicable}

  - id: min-spacing
    clause: 7.4.1
    title: Least bar spacing
    note: Parallel groups that share a layer are counted together.
    parts:
      - for_each: bar_group
        let:
          s_min: >-
            max(least_clear_spacing, layer_db_max, 4 / 3 * aggregate if given(aggregate) else 0)
            -- least clear spacing
        applies_when: given(aggregate) or clear_spacing < s_min
        require: clear_spacing >= s_min
        remedy: clear spacing {clear_spacing:down}; at least {s_min:up}
      - part: aggregate
        for_each: zone
        applies_when: not given(aggregate)
        incomplete: Add concrete.aggregate.
        needs: concrete.aggregate
      - part: between layers
        for_each: bar_group
        applies_when: parallel_gap < infinity
        require: parallel_gap >= least_layer_gap
        remedy: "{parallel_gap:down} clear of the next parallel layer; at least {least_layer_gap:up}"
    example_base: {parallel_gap: 1 in, layer_spacing: 2 in}
    examples:
      - {part: "", given: {aggregate: 3/8 in}, status: pass, utilisation: 0.6667}
      - {given: {aggregate: 1 1/2 in}, status: fail, utilisation: 1.333}
      - {given: {layer_db: 1.128 in, layer_db_max: 1.27 in}, status: fail, utilisation: 1.456}
      - {given: {layer_spacing: 1.5 in}, status: pass, utilisation: 1}
      - {given: {parallel_gap: 0.8 in}, status: fail, utilisation: 1.25}
      - {given: {aggregate: missing}, status: incomplete}
      - {given: {aggregate: missing, layer_spacing: 1.3 in}, status: fail, utilisation: 1.25}

  - id: max-spacing
    clause: 7.4.2
    title: Largest bar spacing
    topic: largest spacing
    parts:
      - for_each: bar_group
        let:
          sigma_lim: 0.90 * 4 * lambda * sqrt_fc -- tension above which the closer limit holds
          s_max: min(3 * h if sigma_zone > sigma_lim else 5 * h, 18 in) -- largest spacing
        require: spacing <= s_max
        remedy: spacing {spacing}; at most {s_max:down}
      - part: whatever the forces
        for_each: bar_group
        let:
          s_max: min(5 * h, 18 in) -- largest spacing in low tension
        applies_when: not given(sigma_zone) and spacing > s_max
        require: spacing <= s_max
        remedy: spacing {spacing}; at most {s_max:down}
    examples:
      - {given: {h: 3 in, spacing: 12 in, Nx: 12 kip/ft}, status: fail, utilisation: 1.333}
      - {given: {h: 3 in, spacing: 15 in, Nx: 8.19 kip/ft}, status: pass, utilisation: 1, why: 227.5 psi}
      - {given: {h: 3 in, spacing: 15 in, Nx: 8.2 kip/ft}, status: fail, utilisation: 1.667, why: 227.8 psi}
      - {given: {h: 3 in, spacing: 381 mm}, status: pass, utilisation: 1}
      - {given: {h: 7 in, spacing: 20 in}, status: fail, utilisation: 1.111}
      - {given: {Nx: missing}, status: incomplete}
      - {given: {Nx: missing, spacing: 20 in}, status: fail, utilisation: 1.111}
      - {given: {Nx: missing, spacing: 16 in, h: 3 in}, status: fail, utilisation: 1.067}

  - id: edge-embedment
    clause: 7.4.3
    title: Embedment at supports and edges
    topic: edge embedment
    for_each: bar_group
    applies_when: meets_edge
    otherwise: The zone meets no edge member.
    require: embedment >= code_embedment
    remedy: embedment {embedment}; at least {code_embedment:up}
    example_base: {meets_edge: "true", embedment: 18 in}
    examples:
      - {status: pass, utilisation: 1}
      - {given: {z: 1.25 in}, status: fail, utilisation: 1.265, why: 1.2 × 18.97 in}
      - {given: {embedment: missing}, status: incomplete}
      - {given: {meets_edge: "false"}, status: not_applicable}

  - id: both-faces
    clause: 7.5.1
    title: Bending steel at both faces
    for_each: [factored_row, face]
    vary:
      theta: {along the bars: bar_directions}
    let:
      M_u: max(-side * M_along(theta), 0) -- moment that stretches this face
      A_own: As_curtain(theta, side) -- steel at this face
      A_other: As_curtain(theta, -side) -- steel at the other face
      d: >-
        h / 2 + sum(As * cos(theta - alpha)^2 * abs(z) for bar_group where curtain == side) / A_own
        if A_own > 0 else h / 2 -- depth to the steel at this face
      f_s: steel_force_along(theta) / As_along(theta) -- design yield strength in this direction
      a_block: d - sqrt(max(d^2 - 2 * M_u / (phi_tension * f_whole), 0)) -- depth of the stress block
      A_need: f_whole * a_block / f_s as area_per_width -- steel that the moment alone needs
      A_equal: min(A_need, A_own) if equal_amount == "required" else A_own -- amount that the other face must have
    applies_when: A_own + A_other > 0 and A_need / h > 0.0002
    otherwise: The steel is central, or no moment needs more than a trace of it.
    require: A_other >= A_equal
    remedy: >-
      opposite the {face_name} face there is {A_other:down} at {theta}; at least {A_equal:up}, or
      make the steel central
    example_base:
      h: 6 in
      bar_group: [{z: -2 in, curtain: "-1", As: 0.48 in2/ft}, {z: 2 in, curtain: "1", As: 0.24 in2/ft}]
    examples:
      - {given: {Mx: 4 kip-ft/ft}, status: pass, utilisation: 0.7621, why: "a = 0.2690 in, As = 0.1829 in²/ft"}
      - {given: {Mx: 6 kip-ft/ft}, status: fail, utilisation: 1.158, why: "a = 0.4089 in, As = 0.2780 in²/ft"}
      - {given: {Mx: 20 kip-ft/ft}, status: fail, utilisation: 2, why: no more than the face has}
      - {given: {Mx: -6 kip-ft/ft}, status: pass, utilisation: 0.5}
      - {given: {Mx: 4 kip-ft/ft, equal_amount: provided}, status: fail, utilisation: 2}
      - {given: {Mx: 0.32 kip-ft/ft}, status: not_applicable, why: a ratio of 0.000198}
      - {given: {Mx: 0.33 kip-ft/ft, bar_group: [{z: -2 in, curtain: "-1"}]}, status: fail}
      - {given: {Mx: 4 kip-ft/ft, bar_group: [{}]}, status: not_applicable}
