# The built-in packs of each release, as its results record them. An entry is never changed.
releases:
  - release: 0.1.0
    packs:
      - id: aci318.2-25
        version: "1"
        sha256: ee67c76c2069e41a89f3f22df1a2048db545286d43e3e61d798a4a28de98fbba
      - id: iass-1979
        version: "1"
        sha256: 77288d5941fb5a0570cf8519aa52ac9a7bb1e362011a9832d5d3825344aba6db
  - release: 0.2.0
    packs:
      - id: aci318.2-25
        version: "2"
        sha256: c95f614298800b7669ecd9f6e2672a0794662b6b46934e2d4a210c6577d62dc7
      - id: aci350-06
        version: "1"
        sha256: cb6a0ceeeafe4b09e7a8bbc66e7c29e45cd378b2a604995f820a96abe4e92858
      - id: asce7-22
        version: "1"
        sha256: 19b0797af31361ff8591ca210eb69573ac156a49d73e54a52e20cf4602102c93
      - id: evidence
        version: "1"
        sha256: a106638e24881f37bb2c89566796ebe7915f61accd8a4af0721b6d59d5d95f78
      - id: iass-1979
        version: "2"
        sha256: 897975160a034579a63b2772b7ae30a9a1f61c54eb69bc29544439f8de92f92c
  - release: 0.2.1
    packs:
      - id: aci318.2-25
        version: "2"
        sha256: c95f614298800b7669ecd9f6e2672a0794662b6b46934e2d4a210c6577d62dc7
      - id: aci350-06
        version: "1"
        sha256: cb6a0ceeeafe4b09e7a8bbc66e7c29e45cd378b2a604995f820a96abe4e92858
      - id: asce7-22
        version: "1"
        sha256: 19b0797af31361ff8591ca210eb69573ac156a49d73e54a52e20cf4602102c93
      - id: evidence
        version: "1"
        sha256: a106638e24881f37bb2c89566796ebe7915f61accd8a4af0721b6d59d5d95f78
      - id: iass-1979
        version: "2"
        sha256: 897975160a034579a63b2772b7ae30a9a1f61c54eb69bc29544439f8de92f92c
