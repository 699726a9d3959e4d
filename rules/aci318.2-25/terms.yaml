terms:
  # Materials
  sqrt_fc: {is: "sqrt(fc[psi]) * 1 psi", means: "√f′c, with f′c in psi", symbol: r}
  sqrt_fc_capped:
    is: min(sqrt_fc, sqrt_fc_cap)
    means: √f′c for shear and development
    symbol: r_v
  lambda:
    is: min(max(0.0075 * density[pcf], 0.75), 1)
    means: factor for lightweight concrete
    source: ACI 318 19.2.4
    grade: 1
  is_lightweight: density <= 135 pcf -- the concrete is lightweight
  Ec:
    is: stated_Ec if given(stated_Ec) else 33 * density[pcf]^1.5 * sqrt_fc
    means: concrete modulus
    symbol: E_c
    source: ACI 318 19.2.2
    grade: 1
  Es: {is: stated_Es if given(stated_Es) else Es_code, means: steel modulus, symbol: E_s}
  Es_service: {is: Es, means: steel modulus at service load, symbol: E_s_ser}
  fr:
    is: 7.5 * lambda * sqrt_fc
    means: modulus of rupture
    symbol: f_r
    source: ACI 318 19.2.3
    grade: 1
  beta_1_of:
    takes: {f: stress}
    is: min(max(0.85 - 0.05 * (f[psi] - 4000) / 1000, 0.65), 0.85)
    means: depth of the stress block over that of the neutral axis
    symbol: beta
    source: ACI 318 22.2
    grade: 1
  beta_1: beta_1_of(fc) -- depth of the stress block over that of the neutral axis
  is_silo: use == "silo" or use == "bin" -- the shell is a silo or a bin
  fy_cap:
    is: 80 ksi if is_silo and is_hoop else 60 ksi
    means: largest yield strength for design
    symbol: f_y_cap
    source: ACI 318.2 2.2.2.1
  fy_design:
    is: min(stated_fy if given(stated_fy) else fy, fy_cap)
    means: yield strength used for strength
    symbol: f_yd

  # The state of a point, over all its factored combinations
  sigma_point:
    is: largest(N1 / h for factored_case)
    means: greatest factored membrane tension at this point
    symbol: sigma_1_max
  sigma_zone:
    is: largest(N1 / h for factored_row)
    means: greatest factored membrane tension in the zone
    symbol: sigma_1_zone
  in_tension_zone: sigma_point > tension_zone -- the point is in the tension zone
  cracked: sigma_point > cracking_stress -- the point has membrane cracks
  has_tension: N1 / h > tension_zone -- this row has membrane tension

  # Bar directions
  counted: As_parallel(alpha) / h >= counted_direction -- this bar direction counts as one
  guides_cracks:
    is: counted or not any(counted for bar_group)
    means: this direction counts, or none does
  deviation_from:
    takes: {theta: angle}
    is: smallest(angle_between(theta, alpha) for bar_group where guides_cracks)
    means: angle to the nearest bar direction that counts
    symbol: delta
  delta:
    is: 0 if N_is_isotropic else deviation_from(theta_N)
    means: deviation of the bars from N1
    symbol: delta_N
  is_skew: has_tension and delta > 10 deg -- the bars are over 10° from this row's tension

  # Sections
  section:
    is: >-
      section_of(h, each(As for bar_group), each(z for bar_group), each(alpha for bar_group),
      each(fy_design for bar_group), Es)
    means: the section, with its design yield strengths
  yield_strains:
    is: each(fy_design / Es for bar_group)
    means: yield strain of each group
    symbol: eps_ty_all
  phi_of:
    takes: {eps_t: number, eps_ty: number}
    is: phi_compression + (phi_tension - phi_compression) * min(max((eps_t - eps_ty) / eps_ductile, 0), 1)
    means: φ for moment and axial force
    symbol: phi
    source: ACI 318 21.2.2
    grade: 1
  phi_cap_of:
    takes: {P_n: force_per_width, P_0: force_per_width, P_bal: force_per_width}
    is: >-
      phi_tension - (phi_tension - phi_compression) * (P_n - P_0) / (P_bal - P_0)
      if P_n > P_0 and P_n <= P_bal else phi_tension
    means: cap on φ between 0.1f′c·Ag and the balanced force
    symbol: phi_cap
    source: ACI 318 21.2.2.3
    grade: 2
  steel_strengths:
    is: each(phi_membrane * As * fy_design for bar_group)
    means: design strength of each group in membrane tension
    symbol: T
  steel_force_along:
    takes: {theta: angle}
    is: sum(As * fy_design * cos(theta - alpha)^2 for bar_group)
    means: yield force of the steel in a direction
    symbol: T_y
  strut: least_strut(steel_strengths, bar_directions, Nx, Ny, Nxy) -- the concrete between the cracks
  f_whole: {is: block_factor * fc, means: strength of uncracked concrete, symbol: f_cu}
  f_cracked: {is: strut_factor * fc, means: strength of cracked concrete, symbol: f_cc}
  f_top: f_cracked if cracked or sigma_top > cracking_stress else f_whole -- concrete strength in the top half
  f_bottom: f_cracked if cracked or sigma_bottom > cracking_stress else f_whole -- concrete strength in the bottom half
  eps_0: 2 * (1 - beta_1) * eps_cu -- strain at which the concrete reaches its strength

  # Shear
  lambda_s:
    takes: {d: length}
    is: min(sqrt(2 / (1 + d[in] / 10)), 1)
    means: factor for size
    source: ACI 318 22.5.5
    grade: 1
  shear_stress_limit:
    takes: {rho_w: number, d: length, sigma_N: stress}
    is: >-
      min(max(8 * lambda_s(d) * lambda * rho_w^(1/3) * sqrt_fc_capped + min(sigma_N / 6, 0.05 * fc),
      0 if sigma_N < -round_off else lambda * sqrt_fc_capped), 5 * lambda * sqrt_fc_capped)
    means: shear stress that concrete carries with no stirrups
    symbol: v
    source: ACI 318 22.5.5
    grade: 1

  # Ductility, with the steel that is placed
  real_section:
    is: >-
      section_of(h, each(As for bar_group), each(z for bar_group), each(alpha for bar_group),
      each(fy for bar_group), Es)
    means: the section, with its real yield strength
  real_yield_strains:
    is: each(fy / Es for bar_group)
    means: real yield strain of each group
    symbol: eps_y_all
  real_strengths:
    is: each(As * fy for bar_group)
    means: real yield force of each group
    symbol: T_real
  real_tension: worst_tension(real_strengths, bar_directions, Nx, Ny, Nxy) -- search over all directions
  yield_factor:
    is: 1 / real_tension.ratio
    means: factor on the membrane forces that exhausts the steel
    symbol: lambda_y

  # Cracking at service load
  service_section:
    is: >-
      section_of(h, each(As for bar_group), each(z for bar_group), each(alpha for bar_group),
      each(fy for bar_group), Es_service)
    means: the section, for service load
  service: cracked_elastic(service_section, Nx, Ny, Nxy, Mx, My, Mxy, Ec) -- the state at service load
  face_strain:
    takes: {turn: angle}
    is: >-
      max(0, (service.top_major if side > 0 else service.bottom_major) if turn == 0 deg
      else (service.top_minor if side > 0 else service.bottom_minor))
    means: principal tensile strain at this face
    symbol: eps
  face_angle:
    is: service.top_angle if side > 0 else service.bottom_angle
    means: direction of the larger principal strain at this face
    symbol: theta_eps
  outer_depth:
    takes: {theta: angle}
    is: smallest(bar_depth for bar_group where angle_between(alpha, theta) <= 0.0001 deg)
    means: depth of the outermost bars of a direction
    symbol: d_c_min
  is_outer: guides_cracks and bar_depth <= outer_depth(alpha) -- of its direction, this group is nearest the face
  crack_reach:
    takes: {theta: angle}
    is: >-
      largest(sqrt(bar_depth^2 + (spacing / 2)^2) for bar_group
      where is_outer and angle_between(theta, alpha) <= deviation_from(theta) + 0.01 deg)
    means: farthest that the face is from the bars that cross the crack most squarely
    symbol: d_*
  crack_spacing:
    takes: {theta: angle}
    is: >-
      largest(spacing for bar_group
      where is_outer and angle_between(theta, alpha) <= deviation_from(theta) + 0.01 deg)
    means: spacing of those bars
    symbol: s
  crack_width:
    takes: {turn: angle}
    is: infinity if service.steel_stress > fy else 2 * face_strain(turn) * crack_reach(face_angle + turn)
    means: width of the widest crack, unbounded if the steel yields
    symbol: w_max
    source: Frosch's formula
    grade: 3
  mean_crack_width:
    takes: {turn: angle}
    is: face_strain(turn) * crack_spacing(face_angle + turn)
    means: average crack width, for information
    symbol: w_mean
    source: Medwadowski and Samartín

  # Cover
  is_exposed: exposure != "interior" -- the face meets weather, ground or a corrosive agent
  cover_work:
    is: '"precast" if construction == "precast" else "cast-in-place"'
    means: table of cover that applies
  code_cover:
    is: shell_cover(cover_work, is_exposed, db <= metric_bars, db)
    means: cover that the code specifies
    symbol: c_code
  required_cover:
    is: max(code_cover, fire_cover)
    means: cover required
    symbol: c_req

  # Development
  psi_t:
    is: 1.3 if is_top_bar or h / 2 + z - db / 2 > 12 in else 1
    means: factor for casting position
    source: ACI 318 25.4.2.5
    grade: 1
  psi_e:
    is: 1 if not epoxy else 1.5 if least_cover < 3 * db or clear_spacing < 6 * db else 1.2
    means: factor for coating
    source: ACI 318 25.4.2.5
    grade: 1
  lambda_d:
    is: 0.75 if is_lightweight else 1
    means: lightweight factor for development
    source: ACI 318 25.4.2.5
    grade: 1
  confinement:
    is: min(min(h / 2 - abs(z), layer_spacing / 2) / db, 2.5)
    means: cb/db, with no transverse steel
    symbol: X
    source: ACI 318 25.4.2.4
    grade: 1
  ld_basic:
    is: >-
      3 / 40 * fy / (lambda_d * sqrt_fc_capped)
      * min(psi_t * psi_e, 1.7) * size_factor(db) * grade_factor(fy) / confinement * db
      if bar_form == "deformed-bar" and confinement > 0
      else unknown("development is computed only for deformed bars that lie inside the shell")
    means: development length before its floor
    symbol: ℓ_d0
    source: ACI 318 25.4.2.4
    grade: 1
  ld: {is: "max(ld_basic, ld_floor)", means: development length in tension, symbol: ℓ_d}
  lst:
    is: max(class_b_factor * ld_basic, ld_floor)
    means: tension lap of ACI 318
    symbol: ℓ_st
  code_lap:
    is: max(1.2 * lst, 18 in)
    means: tension lap required in a shell
    symbol: ℓ_lap
    source: ACI 318.2 7.3.2(a)
  code_embedment:
    is: max(1.2 * ld, 18 in)
    means: embedment required at an edge
    symbol: ℓ_edge
    source: ACI 318.2 7.4.3

  long_term_deflection:
    is: stated_long_term_deflection if given(stated_long_term_deflection) else long_term_factor * elastic_deflection
    means: long-term deflection
    symbol: Δ
