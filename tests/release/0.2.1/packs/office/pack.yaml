# With rules.yml, this uses every key of the pack format.
pack:
  id: office
  title: Office rules
  version: "3"
  format: 1
  uses: aci318.2-25
  data: [aci318]
  waivable: true
  settings: {combinations: iass-ultimate, yields_to: aci318.2-25}
  limits: [Formwork is not checked.]
  notices:
    - {when: any(h < 5 in for zone), text: "A shell this thin in {fc} concrete needs a trial panel."}
  example_base: {h: 5 in}

constants:
  office_least: {value: 5 in, means: least thickness, source: Office manual 2.1, symbol: h_min, grade: 2}

tables:
  office_spacing:
    keys: {exposed: truth, bar: length, finish: smooth | rough}
    gives: length
    means: largest spacing
    source: Office manual 3.1
    symbol: s_o
    grade: 3
    rows:
      - ["false", any, any, 12 in]
      - ["true", <= 16 mm, smooth, 8 in]
      - ["true", "> 16 mm", any, 10 in]

terms:
  office_depth: h -- depth of the section
  office_stress: -N2 / h -- membrane compression
  office_along:
    is: Nx * cos(theta)^2 + Ny * sin(theta)^2
    takes: {theta: angle}
    means: normal force in a direction
    symbol: N_o
    source: Office manual 4.1
    grade: 1
  office_root: sqrt(fc[psi]) * 1 psi -- root of the strength

interpretations:
  office_compression: {default: 600 psi, range: [100 psi, 2000 psi], symbol: f_o, means: greatest compression, reason: It keeps creep small.}
  office_finish: {default: smooth, choices: [smooth, rough], means: finish of the top face, reason: Most are trowelled.}

coverage:
  - {clause: "2.1", subject: Thickness, rules: thickness}
  - {clause: "3", subject: Steel, rules: [spacing, steel]}
  - {clause: "4", subject: Forces, rules: [compression, tension, sag]}
  - {clause: "7", subject: Site, rules: [pour-plan, method]}
  - {clause: "8", subject: Fees, background: It asks nothing of the shell.}
