# For the `medwadowski-samartin` model of `shellproof capacity`. No verdict rests on these.
constants:
  crushing_strain: {value: "0.0038", means: strain at which concrete crushes, source: Medwadowski and Samartín}
  crushing_ratio: {value: "0.85", means: stress at that strain over f′c, source: Medwadowski and Samartín}
  softening_offset: {value: "0.8", means: a in the factor 1/(a + b·ε1), source: Vecchio and Collins, grade: 2}
  softening_slope: {value: "170", means: b in that factor, source: Vecchio and Collins, grade: 2}
