# None of its rules applies to a roof.
pack: {id: idle, title: Office rules for silos, version: "1"}
rules:
  - id: silo-wall
    clause: Office manual 9.1
    title: Least thickness of a silo
    for_each: zone
    applies_when: use == "silo"
    otherwise: This is no silo.
    require: h >= 6 in
    remedy: thickness {h}; at least 6 in
    examples:
      - {given: {use: silo, h: 8 in}, status: pass, utilisation: 0.75}
      - {given: {use: silo, h: 4 in}, status: fail, utilisation: 1.5}
      - {given: {use: roof, h: 4 in}, status: not_applicable}
