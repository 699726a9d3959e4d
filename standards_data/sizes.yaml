# Each size is [diameter, area]. Wire (W, D, MW, MD) and plain metric sizes follow from their names.
families:
  inch_bars:
    means: Inch-pound deformed bars
    source: ASTM A615 sizes, as ACI 318 tabulates them
    grade: 1
    sizes:
      "3": [0.375 in, 0.11 in2]
      "4": [0.500 in, 0.20 in2]
      "5": [0.625 in, 0.31 in2]
      "6": [0.750 in, 0.44 in2]
      "7": [0.875 in, 0.60 in2]
      "8": [1.000 in, 0.79 in2]
      "9": [1.128 in, 1.00 in2]
      "10": [1.270 in, 1.27 in2]
      "11": [1.410 in, 1.56 in2]
      "14": [1.693 in, 2.25 in2]
      "18": [2.257 in, 4.00 in2]
  canadian_bars:
    means: Canadian metric deformed bars
    source: CSA sizes
    sizes:
      "10": [11.3 mm, 100 mm2]
      "15": [16.0 mm, 200 mm2]
      "20": [19.5 mm, 300 mm2]
      "25": [25.2 mm, 500 mm2]
      "30": [29.9 mm, 700 mm2]
      "35": [35.7 mm, 1000 mm2]
      "45": [43.7 mm, 1500 mm2]
      "55": [56.4 mm, 2500 mm2]
  strand:
    means: Grade 270 seven-wire strand
    source: ASTM A416 sizes
    grade: 3
    sizes:
      3/8 in: [3/8 in, 0.085 in2]
      7/16 in: [7/16 in, 0.115 in2]
      1/2 in: [1/2 in, 0.153 in2]
      0.6 in: [0.6 in, 0.217 in2]
