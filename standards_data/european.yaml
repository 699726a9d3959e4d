# For the `ceb`, `colombo` and `brondum-nielsen` methods of `shellproof design`. No verdict rests on
# these. They are the values that the two papers use; the Model Code itself was not at hand.
constants:
  uncracked_factor: {value: "0.85", means: fcd1 over (1 − fck/250 MPa)·fcd, source: "CEB-FIP Model Code 1990, as Colombo, Della Bella and Bittencourt give it", grade: 2}
  cracked_factor: {value: "0.60", means: fcd2 over (1 − fck/250 MPa)·fcd, source: "CEB-FIP Model Code 1990, as Colombo, Della Bella and Bittencourt give it", grade: 2}
  brittleness_stress: {value: 250 MPa, means: the divisor of fck in both, source: "CEB-FIP Model Code 1990, as Colombo, Della Bella and Bittencourt give it", grade: 2}
  peak_strain: {value: "0.002", means: shortening of concrete at its peak stress, source: "Colombo, Della Bella and Bittencourt"}
  steel_modulus: {value: 200 GPa, means: steel modulus unless the design gives one, source: Limits to the Strength Design of Reinforced Concrete Shells and Slabs}
  crushing_strain: {value: "0.0035", means: strain at which concrete crushes, source: Limits to the Strength Design of Reinforced Concrete Shells and Slabs}
  block_depth_factor: {value: "0.8", means: depth of the stress block over that of the neutral axis, source: Limits to the Strength Design of Reinforced Concrete Shells and Slabs}
  block_strength_limit: {value: 50 MPa, means: largest fck for which that factor holds, source: Limits to the Strength Design of Reinforced Concrete Shells and Slabs}
