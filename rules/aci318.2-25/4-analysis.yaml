rules:
  - id: load-combinations
    clause: 4.1.1
    title: Factored load combinations
    parts:
      - applies_when: combined_by_standard
        accept: The combinations were built from the typed cases, by ACI 318 5.3.
      - applies_when: not combined_by_standard
        attest: The factored combinations supplied cover those of ACI 318 chapter 5.
    examples:
      - {given: {combined_by_standard: "true"}, status: pass}
      - {given: {combined_by_standard: "false"}, status: needs_attestation}

  - id: equilibrium
    clause: 4.1.2.1
    title: Equilibrium of the analysis
    attest: The internal forces have been checked to balance the external loads.
    examples: [{status: needs_attestation}]

  - id: analysis-method
    clause: 4.1.2, 4.1.2.2 to 4.1.2.5
    title: Method of analysis
    note: The code prints 4.1.2.4 as 4.2.1.4.
    parts:
      - applies_when: method == "linear-elastic"
        accept: Linear elastic analysis of the uncracked shell is accepted as it stands.
      - applies_when: method != "linear-elastic"
        attest: The method of analysis, which is not linear elastic, has been shown to give a safe design.
    examples:
      - {given: {method: linear-elastic}, status: pass}
      - {given: {method: membrane}, status: needs_attestation}
      - {given: {method: inelastic}, status: needs_attestation}
