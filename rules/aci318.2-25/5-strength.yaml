rules:
  - id: flexure
    clause: 5.1.1(a)
    title: Moment with axial force
    note: The moment and its simultaneous axial force are scaled together until the strip fails.
    for_each: factored_row
    vary:
      theta:
        along the bars: bar_directions
        along N1: theta_N
        along N2: theta_N + 90 deg
        along M1: theta_M
        along M2: theta_M + 90 deg
    let:
      f_block: f_cracked if cracked else f_whole -- stress of the block
      strip: >-
        strip_strength(section, theta, N_along(theta), M_along(theta), f_block, beta_1, eps_cu, yield_strains)
        -- nominal strength of the strip
      phi: >-
        min(phi_of(strip.eps_t, strip.eps_ty), phi_cap_of(-strip.n, 0.1 * fc * h, strip.balanced))
        -- strength reduction factor
    require: 1 <= phi * strip.load_factor
    remedy: >-
      at {theta}, N = {N_along(theta)} with M = {M_along(theta)}; the strip carries
      {phi * strip.load_factor:down} times that. Add steel in that direction, or thicken
    example_base: &column
      h: 16 in
      fc: 5000 psi
      As: 3 in2/ft
      bar_group: [{z: 5.5 in, curtain: "1"}, {z: -5.5 in, curtain: "-1"}]
    examples:
      - why: "Wight: 291 kip·ft; εt = 0.004586, so φ = 0.65 + 0.25 × 2.517/3 = 0.8598"
        given: {h: 20 in, fc: 4000 psi, bar_group: [{As: 4 in2/ft, z: -7.5 in}], Mx: 200 kip-ft/ft}
        status: pass
        utilisation: 0.799
      - why: "a = 0.353 in; φMn = 0.9 × 14.4 × 1.8235/12 = 1.969 kip·ft/ft"
        given: {h: 4 in, fc: 4000 psi, bar_group: [{As: 0.24 in2/ft}], Mx: -2 kip-ft/ft}
        status: fail
        utilisation: 1.0155
      - why: "the same at a cracked point: a = 0.75 in, c = 0.882 in, εt = 0.0038, φ = 0.7943, Mn = 1.95"
        given: {h: 4 in, fc: 4000 psi, bar_group: [{As: 0.24 in2/ft}], Mx: 1 kip-ft/ft, cracked: "true"}
        status: pass
        utilisation: 0.6457
      - why: StructurePoint's 16 in column at (957.4 kip, 261.33 kip·ft), halved and per foot
        given: {Nx: -359.0 kip/ft, Mx: 98.0 kip-ft/ft}
        status: pass
        utilisation: 0.7692
      - why: "its point (190.7, 318.61), halved: φ is capped at 0.9 − 0.25 × 62.7/288.8 = 0.8457"
        given: {Nx: -71.51 kip/ft, Mx: 119.48 kip-ft/ft}
        status: pass
        utilisation: 0.5912
      - {given: {Mx: 170 kip-ft/ft}, status: fail, utilisation: 1.0594, why: 0.9 × 237.73 × 12/16}
      - why: pure twist bends the strip at 45°, where each group gives half its force
        given: {h: 8 in, fc: 4000 psi, As: 0.24 in2/ft, bar_group: [{}, {alpha: 90 deg}], Mxy: 2 kip-ft/ft}
        status: pass
        utilisation: 0.4843

  - id: shear
    clause: 5.1.1(b)
    title: Transverse shear
    note: With no steel in the stretched half, d is h/2 and ρw is zero.
    for_each: [factored_row, face]
    vary:
      theta: {along the bars: bar_directions, along the resultant shear: theta_V}
    applies_when: side * 6 * M_along(theta) / h^2 <= round_off
    otherwise: The moment does not stretch this face.
    let:
      A_t: sum(As * cos(theta - alpha)^2 for bar_group where curtain != -side) -- tension steel, in this half or central
      d: >-
        h / 2 + side * sum(As * cos(theta - alpha)^2 * z for bar_group where curtain != -side) / A_t
        if A_t > 0 else h / 2 -- depth to its centroid
      N_u: -N_along(theta) -- axial force, compression positive
      v_c: shear_stress_limit(A_t / d, d, N_u / h) -- nominal shear stress of the concrete
      V_u: 0 if V_along(theta) / d <= negligible_shear else V_along(theta) -- shear, with noise left out
      V_d: phi_shear * v_c * d as force_per_width -- design shear strength
    require: V_u <= V_d
    remedy: shear {V_u:up}; at most {V_d:down}. Thicken, or add tension steel at the {face_name} face
    example_base:
      h: 16 in
      bar_group: [{As: 0.7368 in2/ft, z: -6.19 in, curtain: "-1"}]
      Mx: 1 kip-ft/ft
      Vx: 6 kip/ft
    examples:
      - {status: pass, utilisation: 0.6269, why: "mento's beam, 10 in wide: φVc = 7.976 kip"}
      - {given: {Vx: -10 kip/ft}, status: fail, utilisation: 1.045}
      - {given: {Nx: -57.6 kip/ft}, status: pass, utilisation: 0.376, why: 74.94 + 300/6 psi}
      - {given: {Nx: -300 kip/ft}, status: pass, utilisation: 0.1709, why: the axial term stops at 200 psi}
      - {given: {Nx: -600 kip/ft, fc: 6000 psi}, status: pass, utilisation: 0.1213, why: 5√f′c = 387.3 psi}
      - {given: {Nx: 28.8 kip/ft}, status: pass, utilisation: 0.9407, why: 74.94 − 150/6 psi}
      - {given: {Nx: 96 kip/ft}, status: fail, why: tension leaves no strength}
      - {given: {Nx: 96 kip/ft, Vx: 0.34 kip/ft}, status: pass, utilisation: 0, why: 1.997 psi is noise}
      - {given: {Nx: 96 kip/ft, Vx: 0.35 kip/ft}, status: fail}
      - {given: {fc: 12100 psi}, status: pass, utilisation: 0.3965, why: √f′c stops at 100 psi}
      - {given: {density: 110 pcf}, status: pass, utilisation: 0.7599, why: λ = 0.825}
      - {given: {density: 90 pcf}, status: pass, utilisation: 0.8358, why: λ = 0.75}
      - {given: {Mx: -1 kip-ft/ft}, status: fail, utilisation: 1.318, why: "no top steel: 0.75 × 63.25 × 8 × 12"}
      - {given: {Mx: 0 kip-ft/ft}, status: fail, utilisation: 1.318, why: the weaker face}
      - why: "central mat, resultant of 1 kip/ft: ρw = 0.01, λs = 1, vc = 109.0 psi, d = 2 in"
        given: {h: 4 in, bar_group: [{}, {alpha: 90 deg}], Vx: 0.6 kip/ft, Vy: 0.8 kip/ft}
        status: pass
        utilisation: 0.5097

  - id: axial
    clause: 5.1.1(c)
    title: Axial force
    for_each: factored_row
    vary:
      theta: {along the bars: bar_directions, along N1: theta_N, along N2: theta_N + 90 deg}
    let:
      N_u: N_along(theta) -- axial force, tension positive
      P_o: f_whole * (h - As_along(theta)) + steel_force_along(theta) as force_per_width -- squash load
      N_d: >-
        phi_membrane * steel_force_along(theta) if N_u > 0 else axial_cap * phi_compression * P_o
        -- design strength in that sense
    require: abs(N_u) <= N_d
    remedy: axial force {N_u} at {theta}; at most {N_d:down} in that sense
    example_base: *column
    examples:
      - {given: {Nx: -500 kip/ft}, status: pass, utilisation: 0.8358, why: "StructurePoint: Po = 1534 kip on 16 in"}
      - {given: {Nx: -600 kip/ft}, status: fail, utilisation: 1.003}
      - {given: {Nx: 324 kip/ft}, status: pass, utilisation: 1, why: 0.9 × 6 × 60}
      - {given: {Nx: 330 kip/ft, fy: 80 ksi}, status: fail, utilisation: 1.0185, why: the cap holds}
      - {given: {Nx: 324 kip/ft, stated_fy: 50 ksi}, status: fail, utilisation: 1.2}
      - {given: {Nx: 324 kip/ft, fy: 100 ksi, use: silo, is_hoop: "true"}, status: pass, utilisation: 0.75}

  - id: interaction
    clause: 5.1.1, 5.2.1, 5.2.2, 5.2.9
    title: All six resultants together
    note: >-
      The concrete is linear up to ε0 and then flat, with no tension. The steel is linear and then
      flat. The load is scaled until the concrete or the steel reaches its limit of strain.
    for_each: factored_row
    let:
      layers: >-
        layered_strength(section, Nx, Ny, Nxy, Mx, My, Mxy, f_top, f_bottom, eps_0, eps_cu, eps_su)
        -- nominal strength of the layered section
      phi: >-
        phi_tension if layers.steel_limit == 1 else phi_of(layers.eps_t, largest(fy_design / Es for bar_group))
        -- strength reduction factor
    require: 1 <= phi * layers.load_factor
    remedy: >-
      the section carries {phi * layers.load_factor:down} times these forces. Add steel or thicken;
      `shellproof design` says how much
    examples:
      - {given: {Nx: 10 kip/ft}, status: pass, utilisation: 0.7716, why: 10/(0.9 × 14.4)}
      - {given: {Nx: 14 kip/ft}, status: fail, utilisation: 1.08}
      - {given: {Nx: -100 kip/ft}, status: pass, utilisation: 0.8662, why: 0.65 × (163.2 + 14.4)}
      - {given: {Nx: -50 kip/ft, cracked: "true"}, status: pass, utilisation: 0.8435, why: 0.65 × (76.8 + 14.4)}
      - {given: {Nx: -100 kip/ft, fc: 9000 psi}, status: pass, utilisation: 0.4032, values: {eps_0: "0.0021"}}
      - {given: {Nx: -100 kip/ft, fc: 3000 psi}, status: fail, utilisation: 1.125, values: {eps_0: "0.0009"}}
      - {given: {Mx: 1.5 kip-ft/ft}, status: pass, utilisation: 0.7617, why: "by the block, as in flexure", values: {f_top: 3400 psi, f_bottom: 1600 psi}}
      - {given: {Mx: -1.5 kip-ft/ft}, status: pass, utilisation: 0.7617, values: {f_top: 1600 psi, f_bottom: 3400 psi}}
      - {status: pass, utilisation: 0}
      - {given: {Ny: 1 kip/ft, bar_group: [{}]}, status: fail, why: no steel crosses the crack}

  - id: ductility
    clause: 5.2.3
    title: Steel yields before the concrete crushes or the shell buckles
    note: >-
      The three parts are our reading. They use the real yield strength. The last two apply to the
      combinations that themselves crack the point.
    parts:
      - part: bending
        for_each: [factored_row, face]
        vary:
          theta: {along the bars: bar_directions}
        applies_when: -side * 6 * M_along(theta) / h^2 > fr
        otherwise: No factored moment along the bars cracks a face.
        let:
          bent: >-
            strip_strength(real_section, theta, 0 kip/ft, -side * 1 kip-ft/ft, f_whole, beta_1, eps_cu, real_yield_strains)
            -- the strip in pure bending
          eps_min: bent.eps_ty + eps_ductile -- least strain of the tension steel
        require: bent.eps_t >= eps_min
        remedy: steel strain {bent.eps_t:down}; at least {eps_min:up}. Use less steel, or a deeper section
      - part: crushing
        for_each: factored_row
        applies_when: N1 / h > cracking_stress
        otherwise: No point of the zone has membrane cracks.
        let:
          at_yield: >-
            least_strut(real_strengths, bar_directions, yield_factor * Nx, yield_factor * Ny, yield_factor * Nxy)
            -- the strut when the steel is exhausted
          sigma_strut: at_yield.force / h -- its stress
        require: sigma_strut <= f_cracked
        remedy: >-
          when the steel yields the strut is at {sigma_strut:up}; at most {f_cracked:down}. Use less
          steel, thicken, or raise f′c
      - part: buckling
        for_each: factored_row
        applies_when: N1 / h > cracking_stress and not stability_attested
        require: yield_factor <= buckling_factor
        remedy: >-
          the shell buckles at {buckling_factor:down} times the load, before the steel yields at
          {yield_factor:up}. Thicken, or use less steel
    examples:
      - {status: not_applicable}
      - {given: {Mx: 1.26 kip-ft/ft}, status: not_applicable, why: 472.5 psi is under fr = 474.3}
      - {given: {Mx: 1.27 kip-ft/ft}, status: pass, utilisation: 0.4427, why: "c = 0.4152 in, εt = 0.01145"}
      - {given: {Mx: -2 kip-ft/ft, As: 0.48 in2/ft}, status: fail, utilisation: 1.2, why: "c = 0.8304 in, εt = 0.004225"}
      - {given: {Mx: 2 kip-ft/ft, fy: 80 ksi}, status: pass, utilisation: 0.7347, why: "εt = 0.007838 against 0.005759"}
      - {given: {Nxy: 12 kip/ft}, attested: stability, status: pass, utilisation: 0.375, why: 2 × 14.4/48 against 1.6 ksi}
      - {given: {Nxy: 12 kip/ft, As: 0.7 in2/ft}, attested: stability, status: fail, utilisation: 1.094}
      - {given: {Nx: 12 kip/ft, Ny: -70 kip/ft}, attested: stability, status: fail, utilisation: 1.094, why: 1.2 × 70/48 ksi}
      - {given: {Nxy: 10.9 kip/ft}, status: not_applicable}
      - {given: {Nxy: 12 kip/ft}, status: incomplete, why: nothing says when it buckles}
      - {given: {Nxy: 12 kip/ft, buckling_factor: "1.5"}, status: pass, utilisation: 0.8}
      - {given: {Nxy: 12 kip/ft, buckling_factor: "1.0"}, status: fail, utilisation: 1.2}

  - id: special-steel
    clause: 5.2.4
    title: Steel at boundaries, attachments and openings
    attest: The steel at boundaries, load attachments and openings is designed for the local stresses there.
    examples: [{status: needs_attestation}]

  - id: membrane-tension
    clause: 5.2.5
    title: Membrane tension in every direction
    parts:
      - for_each: factored_row
        let:
          worst: worst_tension(steel_strengths, bar_directions, Nx, Ny, Nxy) -- search over all directions
          N_u: max(N_along(worst.direction), 0) if worst.ratio < infinity else N1 -- tension in the worst direction
          N_d: >-
            phi_membrane * steel_force_along(worst.direction) if worst.ratio < infinity else 0
            -- design strength of the steel in that direction
        require: N_u <= N_d
        remedy: tension {N_u:up} at {worst.direction}; the steel gives {N_d:down}. Add steel in that direction
      - part: two directions
        for_each: zone
        require: direction_count(bar_directions) >= 2
        ratio: false
        remedy: the bars run one way only; add a second direction
    examples:
      - {given: {Nx: 12.96 kip/ft}, status: pass, utilisation: 1, why: 0.9 × 14.4}
      - {given: {Nx: 8 kip/ft, Ny: 8 kip/ft, Nxy: 6 kip/ft}, status: fail, utilisation: 1.08, why: 14 kip/ft at 45°}
      - why: "Nielsen: 12/√(12.96 × 6.48)"
        given: {Nxy: 12 kip/ft, bar_group: [{}, {alpha: 90 deg, As: 0.12 in2/ft}]}
        status: fail
        utilisation: 1.309
      - {given: {Nx: -50 kip/ft}, status: pass, utilisation: 0}
      - {given: {Nx: 1 kip/ft, bar_group: [{}, {alpha: 180 deg}]}, status: fail}
      - {given: {Nxy: 1 kip/ft, bar_group: [{}]}, part: "", status: fail}

  - id: bar-direction
    clause: 5.2.6
    title: Direction of the bars in high tension
    note: Bars within 10° of N1 are taken to follow it, as in 5.2.7.
    for_each: factored_row
    applies_when: cracked and has_tension
    otherwise: No point of the zone has membrane cracks.
    let:
      n_dir: direction_count(each(alpha for bar_group where counted)) -- bar directions that count
    show: delta
    rank_by: delta
    require: n_dir >= 2 or (n_dir >= 1 and delta <= 10 deg)
    remedy: >-
      directions with enough steel: {n_dir}; the bars are {delta} from N1. Give two directions a
      ratio of {counted_direction} or more
    example_base:
      bar_group: [{}, {alpha: 90 deg, As: 0.08 in2/ft}]
    examples:
      - {given: {Nxy: 12 kip/ft, bar_group: [{}, {alpha: 90 deg, As: 0.0864 in2/ft}]}, status: pass, values: {delta: 45 deg}}
      - {given: {Nxy: 12 kip/ft}, status: fail}
      - {given: {Nx: 12 kip/ft, Nxy: 2.18 kip/ft}, status: pass, values: {delta: 9.984 deg}}
      - {given: {Nx: 12 kip/ft, Nxy: 2.2 kip/ft}, status: fail}
      - {given: {Nx: 12 kip/ft, As: 0.08 in2/ft}, status: fail}
      - {given: {Nxy: 10 kip/ft}, status: not_applicable}

  - id: skew-cracking
    clause: 5.2.7
    title: Cracking where the bars are skew to the tension
    parts:
      - for_each: [service_row, face]
        applies_when: not comes_factored and in_tension_zone and (any(is_skew for factored_case) or is_skew)
        otherwise: The bars are within 10° of the principal tension wherever there is any.
        vary:
          turn: {across the larger strain: 0 deg, across the smaller strain: 90 deg}
        show: mean_crack_width(turn)
        require: crack_width(turn) <= crack_width_limit
        remedy: >-
          crack width {crack_width(turn):up} at the {face_name} face; at most {crack_width_limit}.
          Add steel along the principal tension
      - for_each: zone
        applies_when: comes_factored and any(is_skew for factored_row)
        otherwise: The bars are within 10° of the principal tension wherever there is any.
        attest: Cracking at service load was reviewed where the bars are over 10° from the principal tension.
    example_base: {As: 0.6 in2/ft, spacing: 6 in}
    examples:
      - why: "ε1 = 2 × 10/29,000 + 0.25/3834 = 0.0007549; w = 2 × 0.0007549 × 3.606"
        given: {Nxy: 6 kip/ft}
        status: pass
        utilisation: 0.3402
      - {given: {Nxy: 6 kip/ft, use: tank}, status: fail, utilisation: 1.361}
      - {given: {Nx: 12 kip/ft, Nxy: 2.18 kip/ft}, status: not_applicable}
      - {given: {Nx: 12 kip/ft, Nxy: 2.2 kip/ft, comes_factored: "true"}, status: needs_attestation}
      - {given: {Nx: -12 kip/ft, Ny: -12 kip/ft, Nxy: 6 kip/ft}, status: not_applicable}
      - why: a token diagonal changes nothing
        given: {Nxy: 6 kip/ft, comes_factored: "true", bar_group: [{}, {alpha: 90 deg}, {alpha: 45 deg, As: 0.05 in2/ft}]}
        status: needs_attestation

  - id: concentrated-steel
    clause: 5.2.8
    title: Steel gathered where the tension is highest
    applies_when: has_concentrated_steel
    otherwise: The steel is not declared as gathered.
    attest: Gathering the steel for the total tension where the stress is highest gives a safe design.
    examples:
      - {given: {has_concentrated_steel: "true"}, status: needs_attestation}
      - {given: {has_concentrated_steel: "false"}, status: not_applicable}

  - id: inserts
    clause: 5.2.10
    title: Inserts that carry load
    applies_when: has_inserts
    otherwise: No inserts are declared.
    attest: Inserts that carry concentrated loads meet ACI 318 chapter 17.
    examples:
      - {given: {has_inserts: "true"}, status: needs_attestation}
      - {given: {has_inserts: "false"}, status: not_applicable}
